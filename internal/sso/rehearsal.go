package sso

import (
	"context"
	"fmt"

	"github.com/signet-oidc/signet/internal/audit"
	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/org"
	"github.com/signet-oidc/signet/internal/store"
	"github.com/signet-oidc/signet/internal/upstream"
)

// What a sign-in would come to.
const (
	WouldSignIn = "signed_in"
	WouldLink   = "linked"
	WouldCreate = "created"
	WouldRefuse = "refused"
)

// Report is the result of a rehearsal, which has passed unless it WouldRefuse.
type Report struct {
	Provider string
	Outcome  string
	Why      string
	// Person is nil if the round trip failed.
	Person *upstream.Person
	// Role and Proven, for the address, are what the person would get.
	Role   model.OrgRole
	Proven bool
}

// rehearse says what a sign-in would do, and does none of it. failure is that of
// the round trip, if it had one.
func (s *Service) rehearse(ctx context.Context, c *model.Connection, state *model.SSOState, person *upstream.Person, failure error) (*Report, error) {
	report := &Report{Provider: c.Label(), Person: person}
	if failure == nil {
		failure = s.foresee(ctx, c, report)
	}
	if failure != nil {
		if _, report.Why = explain(failure); report.Why == "" {
			return nil, failure
		}
		report.Outcome = WouldRefuse
	}
	return report, s.Store.Write(ctx, func(tx *store.Tx) error {
		locked, err := store.Lock[model.Connection](ctx, tx, c.ID)
		if err != nil {
			return store.NotFoundAs(err, errNoProvider)
		}
		if failure == nil && locked.Revision == state.Revision {
			locked.RehearsedAt = s.Now.Unix()
			if err := tx.Update(ctx, locked); err != nil {
				return err
			}
		}
		return audit.Record(ctx, tx, audit.Event{Action: audit.ProviderRehearsed, ActorID: state.UserID, TargetID: c.ID, OrgID: c.OrgID, Details: audit.Details{
			"provider": c.ProviderID, "outcome": report.Outcome, "message": report.Why,
		}})
	})
}

func (s *Service) foresee(ctx context.Context, c *model.Connection, report *Report) error {
	p, err := s.decide(ctx, s.Store.Queries, c, report.Person)
	if err != nil {
		return err
	}
	report.Role, report.Proven = model.RoleMember.Or(org.MappedRole(c, report.Person.Groups)), p.proven
	if p.invitation != nil {
		report.Role = report.Role.Or(p.invitation.Role)
	}
	switch {
	case p.user == nil && p.invitation != nil:
		report.Outcome, report.Why = WouldCreate, "the address has a pending invitation and no account"
		return nil
	case p.user == nil:
		report.Outcome, report.Why = WouldCreate, "the address is in a verified domain and has no account"
		return nil
	case !p.user.IsActive:
		return errDisabled
	case p.identity != nil:
		report.Outcome, report.Why = WouldSignIn, fmt.Sprintf("this person is already linked to the account %s", p.user.Username)
	default:
		report.Outcome, report.Why = WouldLink, fmt.Sprintf("auto_link is on, and the account %s has this address and belongs to this organization alone", p.user.Username)
	}
	member, err := s.Store.Member(ctx, c.OrgID, p.user.ID)
	if member != nil {
		report.Role = report.Role.Or(member.Role)
	}
	return err
}
