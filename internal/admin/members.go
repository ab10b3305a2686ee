package admin

import (
	"context"
	"slices"

	"github.com/signet-oidc/signet/internal/audit"
	"github.com/signet-oidc/signet/internal/fault"
	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/org"
	"github.com/signet-oidc/signet/internal/signin"
	"github.com/signet-oidc/signet/internal/store"
)

// OrgMember names a user of an organization, and a role for them.
type OrgMember struct {
	OrganizationID, UserID string
	Role                   model.OrgRole
}

// Members lists an organization's members.
func (s *Service) Members(ctx context.Context, actor signin.Actor, ref string, paging Paging) (*Page[store.NamedMember], error) {
	return listOfOrg(ctx, s, actor, ref, paging, s.Store.Members)
}

// AddMember makes a user a member without asking them, which only an instance
// administrator may. For someone who already is one, it sets the role.
func (s *Service) AddMember(ctx context.Context, actor signin.Actor, m OrgMember) (*store.NamedMember, error) {
	if err := actor.RequireAdmin(); err != nil {
		return nil, err
	}
	return s.changeMember(ctx, actor, m, audit.OrgMemberAdded, func(e orgEdit, member *model.Member) (*model.Member, error) {
		if err := org.CheckRole(m.Role, e.by.Role); err != nil {
			return nil, err
		}
		if member == nil {
			return org.Join(ctx, e.Tx, e.org.ID, m.UserID, m.Role)
		}
		member.Role = m.Role
		return member, e.Update(ctx, member)
	})
}

var errNoMember = fault.New(fault.NotFound, "the organization has no member with this user_id")

// SetMemberRole changes the role that a member was given.
func (s *Service) SetMemberRole(ctx context.Context, actor signin.Actor, m OrgMember) (*store.NamedMember, error) {
	return s.changeMember(ctx, actor, m, audit.OrgMemberUpdated, func(e orgEdit, member *model.Member) (*model.Member, error) {
		if member == nil {
			return nil, errNoMember
		}
		if err := org.CheckRole(m.Role, e.by.Role); err != nil {
			return nil, err
		}
		member.Role = m.Role
		return member, e.Update(ctx, member)
	})
}

// RemoveMember ends a membership, and the sessions and tokens that rested on it.
func (s *Service) RemoveMember(ctx context.Context, actor signin.Actor, m OrgMember) error {
	_, err := s.changeMember(ctx, actor, m, audit.OrgMemberRemoved, func(e orgEdit, member *model.Member) (*model.Member, error) {
		if member == nil {
			return nil, errNoMember
		}
		return member, e.RemoveMember(ctx, member)
	})
	return err
}

// changeMember hands apply the membership of a locked user, or nil. Nobody
// touches a member above their own role, or leaves the organization without an owner.
func (s *Service) changeMember(ctx context.Context, actor signin.Actor, m OrgMember, action string,
	apply func(orgEdit, *model.Member) (*model.Member, error),
) (changed *store.NamedMember, err error) {
	err = s.changeOrg(ctx, actor, m.OrganizationID, func(e orgEdit) (none audit.Event, err error) {
		user, err := e.LockUser(ctx, m.UserID)
		if err != nil && e.by.Instance {
			return none, named("user", err)
		} else if err != nil {
			return none, store.NotFoundAs(err, errNoMember)
		}
		member, err := e.Member(ctx, e.org.ID, user.ID)
		was := member.Standing()
		if err == nil && !e.by.Role.AtLeast(was) {
			err = org.ErrOwnersOnly
		}
		if err == nil {
			member, err = apply(e, member)
		}
		if err == nil {
			err = closeWaysBack(ctx, e, user, was)
		}
		if err == nil && was == model.RoleOwner && user.IsActive {
			err = keepAnOwner(ctx, e)
		}
		if err != nil {
			return none, err
		}
		changed = &store.NamedMember{Member: *member, Username: user.Username, Name: user.Name, Email: user.Email}
		return userEvent(action, user, audit.Details{"role": member.Role}), nil
	})
	return changed, err
}

// closeWaysBack cancels the invitations by which someone could regain a role
// that they have just lost.
func closeWaysBack(ctx context.Context, e orgEdit, user *model.User, was model.OrgRole) error {
	member, err := e.Member(ctx, e.org.ID, user.ID)
	if err != nil || member.Standing().AtLeast(was) {
		return err
	}
	lost := slices.DeleteFunc([]model.OrgRole{model.RoleMember, model.RoleAdmin, model.RoleOwner}, member.Standing().AtLeast)
	return e.CancelInvitationsOf(ctx, e.org.ID, user, lost)
}

func keepAnOwner(ctx context.Context, e orgEdit) error {
	left, err := e.HasOwner(ctx, e.org.ID)
	if err == nil && !left {
		return fault.New(fault.Conflict, "this is the organization's last owner; make another first")
	}
	return err
}
