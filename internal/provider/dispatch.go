package provider

import (
	"context"
	"strconv"

	"github.com/signet-oidc/signet/internal/oauth"
)

// A gate stands between a checked request and its code.
type gate struct {
	// blocks reports whether the user still has to pass.
	blocks func(*Provider, context.Context, *flow) (bool, error)
	step   StepKind
	// silent is the answer to prompt=none, which allows no page.
	silent *oauth.Error
}

// gates are passed in this order. A step never calls another: it records what
// happened, and the dispatcher looks again.
var gates = []gate{
	{(*Provider).needsSignIn, StepSignIn, oauth.Errorf(oauth.LoginRequired, "the user must sign in")},
	{(*Provider).needsConsent, StepConsent, oauth.Errorf(oauth.ConsentRequired, "the user has not allowed these scopes")},
	{(*Provider).needsTap, StepOpenApp, nil},
}

// dispatch takes a checked request as far as it can go.
func (p *Provider) dispatch(ctx context.Context, f *flow) (*Step, error) {
	g, err := p.nextGate(ctx, f)
	switch {
	case err != nil:
		return p.refuse(ctx, f, err)
	case g == nil:
		return p.grantCode(ctx, f)
	case f.req.Prompts(oauth.PromptNone):
		return p.refuse(ctx, f, g.silent)
	}
	if err := p.keep(ctx, f); err != nil {
		return nil, err
	}
	return f.step(g.step), nil
}

// nextGate returns the first gate that blocks, or nil.
func (p *Provider) nextGate(ctx context.Context, f *flow) (*gate, error) {
	for i := range gates {
		if blocks, err := gates[i].blocks(p, ctx, f); blocks || err != nil {
			return &gates[i], err
		}
	}
	return nil, nil
}

func (p *Provider) needsSignIn(_ context.Context, f *flow) (bool, error) {
	if f.session == nil {
		return true, nil
	}
	otherUser := f.req.HintSubject != "" && f.req.HintSubject != f.session.UserID
	if f.signedInHere {
		if otherUser { // OpenID Connect Core §3.1.2.1
			return false, oauth.Errorf(oauth.LoginRequired, "the user who signed in is not the one that id_token_hint names")
		}
		return false, nil
	}
	maxAge, err := strconv.ParseInt(f.req.MaxAge, 10, 64)
	tooOld := err == nil && max(0, p.Now.Unix()-f.session.AuthTime) >= maxAge
	return otherUser || tooOld || f.req.Prompts(oauth.PromptLogin) || f.req.Prompts(oauth.PromptSelectAccount), nil
}

// needsTap also keeps an app that has claimed another's scheme from getting a
// code unseen (RFC 8252 §8.6).
func (*Provider) needsTap(_ context.Context, f *flow) (bool, error) {
	return oauth.HasCustomScheme(f.req.RedirectURI) && !f.tapped && !f.req.Prompts(oauth.PromptNone), nil
}
