//go:build faults

package faults

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
)

// step is a write. A story takes them in this order, and ends in at most one of the last two.
type step string

const (
	addClient     step = "clients"
	consent       step = "consents"
	redeem        step = "codes"
	rotate        step = "rotations"
	revokeToken   step = "revoked tokens"
	revokeConsent step = "revoked consents"
)

var plots = [][]step{
	{addClient, consent, redeem, rotate, rotate},
	{addClient, consent, redeem, rotate, revokeToken},
	{addClient, consent, redeem, revokeConsent},
}

// story is what became of one client, as its app and its user were told.
type story struct {
	browser      browser
	acknowledged []step
	// inDoubt is a step that failed, and so may or may not have happened.
	inDoubt step
	app     *app
	code    string
	held    tokens
	spent   []string
}

func (s *story) take(next step) (err error) {
	held := s.held
	switch next {
	case addClient:
		s.app, err = s.browser.site.addApp("")
	case consent:
		s.code, err = s.browser.open(s.app.authorize()).allow().answer("code")
	case redeem:
		held, err = s.app.exchange(s.code)
	case rotate:
		if held, err = s.app.refresh(s.held.refresh); err == nil {
			s.spent = append(s.spent, s.held.refresh)
		}
	case revokeToken:
		_, err = s.app.call("/oauth/revoke", "token", s.held.refresh)
	case revokeConsent:
		_, err = s.browser.graphQL(fmt.Sprintf("mutation { revoke_app_consent(client_id: %q) { message } }", s.app.clientID))
	}
	if err != nil {
		s.inDoubt = next
		return err
	}
	s.held, s.acknowledged = held, append(s.acknowledged, next)
	return nil
}

func (s *story) did(wanted step) bool { return slices.Contains(s.acknowledged, wanted) }

// checkClient checks that the client, and its consent or the withdrawal of that, still stand.
func (s *story) checkClient() (err error) {
	switch {
	case !s.did(addClient):
		return nil
	case s.did(revokeConsent):
		err = s.browser.open(s.app.authorize("prompt", "none")).refusedWith("consent_required")
	case s.did(consent) && s.inDoubt != revokeConsent:
		_, err = s.browser.open(s.app.authorize("prompt", "none")).answer("code")
	}
	return cmp.Or(s.app.expectActive(false, "a made-up token", "made-up"), err) // the secret still authenticates
}

// checkTokens can run once, since it ends by replaying what was spent, which revokes the grant.
func (s *story) checkTokens(codeFirst bool) error {
	if !s.did(redeem) {
		return nil
	}
	var found []error
	for _, token := range s.spent {
		found = append(found, s.app.expectActive(false, "a spent refresh token", token))
	}
	switch {
	case s.did(revokeToken) || s.did(revokeConsent):
		_, err := s.app.refresh(s.held.refresh)
		found = append(found, s.app.expectActive(false, "a revoked access token", s.held.access), expectDead("a revoked refresh token", err))
	case s.inDoubt == rotate:
		found = append(found, s.app.expectActive(true, "the last access token", s.held.access))
	case s.inDoubt == "":
		_, err := s.app.refresh(s.held.refresh)
		found = append(found, s.app.expectActive(true, "the last access token", s.held.access), err)
	}
	return errors.Join(append(found, s.replay(codeFirst))...)
}

// replay presents one spent secret. Any after it would only meet a revoked grant.
func (s *story) replay(code bool) error {
	if code || len(s.spent) == 0 {
		_, err := s.app.exchange(s.code)
		return expectDead("a spent code", err)
	}
	_, err := s.app.refresh(s.spent[len(s.spent)-1])
	return expectDead("a spent refresh token", err)
}

func expectDead(what string, err error) error {
	if isRefusal(err, "invalid_grant") {
		return nil
	}
	return fmt.Errorf("%s was not refused as invalid_grant: %w", what, cmp.Or(err, errors.New("it worked")))
}
