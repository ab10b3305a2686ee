package provider

import (
	"context"
	"errors"
	"net/url"
	"slices"

	"github.com/signet-oidc/signet/internal/audit"
	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/oauth"
	"github.com/signet-oidc/signet/internal/store"
)

// grantCode answers a request that has passed every gate.
func (p *Provider) grantCode(ctx context.Context, f *flow) (*Step, error) {
	g := &model.Grant{
		ID: model.NewID(), UserID: f.session.UserID, ClientID: f.client.ID, SessionID: model.Nullable(f.session.ID),
		Scopes: f.scopes, Offline: slices.Contains(f.scopes, oauth.ScopeOfflineAccess),
		SID: f.session.ID, AuthTime: f.session.AuthTime, Methods: f.session.Methods, ACR: f.acr(), ConnectionID: f.session.ConnectionID,
		RedirectURI: f.req.RedirectURI, CodeChallenge: f.req.CodeChallenge, Nonce: f.req.Nonce,
	}
	if f.org != nil {
		g.OrgID = model.Nullable(f.org.ID)
	}
	response := p.response(f, url.Values{"code": {p.Grants.IssueCode(g)}})
	step, err := p.finish(ctx, f, response, func(tx *store.Tx) error {
		if f.consenting {
			if err := p.recordConsent(ctx, tx, f); err != nil {
				return err
			}
		}
		if f.consent != nil {
			g.ConsentID = model.Nullable(f.consent.ID)
		}
		if err := tx.Insert(ctx, g); err != nil {
			return err
		}
		return audit.Record(ctx, tx, f.event(audit.Authorized))
	})
	if errors.Is(err, store.ErrDangling) || errors.Is(err, store.ErrNotFound) {
		// The session or the consent was revoked a moment ago. The browser is
		// sent back to the first step, which looks at both afresh.
		f.session = nil
		return p.dispatch(ctx, f)
	}
	return step, err
}

// refuse sends a protocol error to the app, if it can be trusted with it, and
// returns any other error as it is.
func (p *Provider) refuse(ctx context.Context, f *flow, err error) (*Step, error) {
	refusal, ok := errors.AsType[*oauth.Error](err)
	if !ok || !f.canRedirect {
		return nil, err
	}
	return p.finish(ctx, f, p.refusal(f, refusal), nil)
}

func (p *Provider) refusal(f *flow, e *oauth.Error) *Response {
	response := p.response(f, url.Values{"error": {string(e.Code)}, "error_description": {e.Description}})
	response.Refusal = e
	return response
}

func (p *Provider) response(f *flow, params url.Values) *Response {
	params.Set("iss", p.Issuer.URL) // RFC 9207 §2
	if f.req.State != "" {
		params.Set("state", f.req.State)
	}
	return &Response{RedirectURI: f.req.RedirectURI, Mode: f.req.Mode(), Params: params, Silent: f.req.Prompts(oauth.PromptNone)}
}

var errAnswered = errors.New("the request was already answered")

// finish spends a stored request in the transaction that writes its result, so
// that it is answered once. write may be nil.
func (p *Provider) finish(ctx context.Context, f *flow, response *Response, write func(*store.Tx) error) (*Step, error) {
	step := f.step(StepRespond)
	step.Response = response
	if f.tab.ID == "" && write == nil {
		return step, nil
	}
	err := p.Store.Write(ctx, func(tx *store.Tx) error {
		if f.tab.ID != "" {
			if err := tx.FinishRequest(ctx, f.tab.ID); errors.Is(err, store.ErrNotFound) {
				return errAnswered
			} else if err != nil || write == nil {
				return err
			}
		}
		return write(tx)
	})
	if errors.Is(err, errAnswered) {
		return f.step(StepEnded), nil
	}
	if err != nil {
		return nil, err
	}
	return step, nil
}
