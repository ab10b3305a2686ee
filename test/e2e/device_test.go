package e2e

import (
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const deviceGrant = "urn:ietf:params:oauth:grant-type:device_code"

var deviceApp = obj{"name": "Deploy CLI", "redirect_uris": []string{}, "allowed_grant_types": []string{deviceGrant, "refresh_token"}}

func (rp *relyingParty) deviceCodes(pairs ...string) reply {
	rp.s.t.Helper()
	return rp.call("/oauth/device", with(values("scope", allScope), pairs...))
}

func (rp *relyingParty) poll(codes reply) reply {
	rp.s.t.Helper()
	return rp.call("/oauth/token", values("grant_type", deviceGrant, "device_code", codes.str("device_code")))
}

func (b *browser) enterCode(codes reply) *page {
	b.s.t.Helper()
	return b.open(codes.ok().str("verification_uri_complete")).at("/device").submit()
}

func TestTheDeviceFlowWithXOAuth2(t *testing.T) {
	s := start(t, behindProxy)
	alice, rp := s.user("alice"), s.client(deviceApp, public)
	lib := rp.library()
	device, err := lib.config.DeviceAuth(lib.ctx)
	require.NoError(t, err)
	assert.Regexp(t, `^[B-DF-HJ-NP-TV-XZ]{4}-[B-DF-HJ-NP-TV-XZ]{4}$`, device.UserCode)

	typed := " " + strings.ToLower(strings.Replace(device.UserCode, "-", " – ", 1)) + "\n"
	s.browser().open(device.VerificationURI).submit("user_code", typed).signIn(alice).says(200, "Connect Deploy CLI on your device?").allow().says(200, "Deploy CLI is connected")
	device.Interval = 1
	token, err := lib.config.DeviceAccessToken(lib.ctx, device)
	require.NoError(t, err)
	id, err := lib.verifier.Verify(lib.ctx, token.Extra("id_token").(string))
	require.NoError(t, err)
	assert.Equal(t, alice.id, id.Subject)
	_, err = lib.refresh(token)
	require.NoError(t, err)
}

func TestADeviceIsPacedFromItsSecondPoll(t *testing.T) {
	s := start(t)
	rp := s.client(deviceApp)
	codes := rp.deviceCodes().ok()
	rp.poll(codes).refused(400, "authorization_pending", "")
	rp.on(s.node()).poll(codes).refused(400, "slow_down", "5 seconds")
	s.clock.advance(5 * time.Second)
	rp.poll(codes).refused(400, "authorization_pending", "")
	assert.NotContains(t, rp.poll(codes).body, "ref_", "waiting is no refusal")

	s.clock.advance(10 * time.Minute)
	rp.poll(codes).refused(400, "expired_token", "")
	s.browser().enterCode(codes).says(400, "has expired")
	require.NoError(t, s.app.Sweep(t.Context()))
	assert.Zero(t, s.count("device_requests"))
	rp.poll(codes).refused(400, "expired_token", "")
}

func TestADeviceCodeIsRedeemedOnceAndByItsOwnClient(t *testing.T) {
	s := start(t)
	rp, other, b := s.client(deviceApp), s.client(deviceApp), s.signedIn(s.user("alice"))
	codes := rp.deviceCodes()
	other.poll(codes).refused(400, "invalid_grant", "another client")
	b.enterCode(codes).allow()
	other.poll(codes).refused(400, "invalid_grant", "another client")
	b.enterCode(codes).says(400, "not right")
	rp.refresh(codes.str("device_code")).refused(400, "invalid_grant", "unknown")
	held := rp.poll(codes).tokens()
	rp.assertLive(held)
	rp.poll(codes).refused(400, "invalid_grant", "already been used")
	rp.assertRevoked(held)
	rp.poll(codes).refused(400, "invalid_grant", "revoked")

	raced, two := rp.deviceCodes(), s.node()
	b.enterCode(raced).allow()
	statuses := race(16, func(i int) int { return rp.on([]*server{s, two}[i%2]).poll(raced).status })
	assert.Equal(t, 1, count(statuses, 200), statuses)
	s.assertNowhere(map[string]string{"device code": codes.str("device_code"), "user code": codes.str("user_code")})
}

func count[T comparable](items []T, wanted T) (n int) {
	for _, item := range items {
		if item == wanted {
			n++
		}
	}
	return n
}

func TestADeviceIsConfirmedEveryTimeAndByOneUser(t *testing.T) {
	s := start(t)
	alice, rp := s.user("alice"), s.client(deviceApp, noConsent)
	b := s.signedIn(alice)
	b.enterCode(rp.deviceCodes()).allow()
	codes := rp.deviceCodes("prompt", "none")
	hers, his := s.browser().enterCode(codes).signIn(alice).at("/oauth/consent"), s.signedIn(s.user("bob")).enterCode(codes).at("/oauth/consent")
	rp.poll(codes).refused(400, "authorization_pending", "")
	hers.allow().says(200, "is connected")
	his.allow().says(410, "no longer needed")
	assert.Equal(t, alice.id, claims(t, rp.poll(codes).tokens().id).Get("sub").Str)

	denied := rp.deviceCodes()
	b.enterCode(denied).deny().says(200, "was not connected")
	rp.poll(denied).refused(400, "access_denied", "")

	revoked := rp.deviceCodes()
	b.enterCode(revoked).allow()
	b.graphQL(revokeApp, obj{"id": rp.clientID}).ok()
	rp.poll(revoked).refused(400, "invalid_grant", "revoked")
	b.post("/device", values("user_code", rp.deviceCodes().str("user_code")), "Origin", "https://evil.example").says(403, "did not come from")
}

func TestADevicesRequestPassesTheSameChecksAndGates(t *testing.T) {
	s := start(t)
	alice, rp := s.user("alice"), s.client(deviceApp)
	s.client().deviceCodes().refused(400, "unauthorized_client", "allowed_grant_types")
	rp.deviceCodes("scope", "openid phone").refused(400, "invalid_scope", "phone")
	rp.deviceCodes("resource", "https://api.example").refused(400, "invalid_target", "")
	s.post("/oauth/device", values("client_id", rp.clientID, "scope", "openid")).refused(401, "invalid_client", "")

	s.signedIn(alice).enterCode(s.client(deviceApp, obj{"require_mfa": true}).deviceCodes()).at("/login/factor")
	closed := s.client(deviceApp, obj{"access": "assigned"})
	codes := closed.deviceCodes()
	s.signedIn(alice).enterCode(codes).says(403, "do not have access").submit("decision", "allow").says(403, "do not have access").deny()
	closed.poll(codes).refused(400, "access_denied", "")
}

func TestGuessingAtUserCodesIsThrottledAcrossNodes(t *testing.T) {
	s := start(t)
	codes, nodes := s.client(deviceApp).deviceCodes(), []*server{s, s.node()}
	statuses := race(24, func(i int) int { return nodes[i%2].browser().open("/device").submit("user_code", "BBBB-BBBB").status })
	assert.Equal(t, []int{10, 14}, []int{count(statuses, 400), count(statuses, 429)})
	s.browser().enterCode(codes).says(429, "Too many attempts")
	s.clock.advance(time.Minute)
	s.browser().enterCode(codes).at("/login")
}

func TestADeviceCannotBorrowAnotherAppsSector(t *testing.T) {
	s := start(t, openRegistration)
	alice, victim := s.user("alice"), s.client(obj{"subject_type": "pairwise"})
	b := s.signedIn(alice)
	rp := s.registered(s.register(obj{"redirect_uris": []string{callback}, "subject_type": "pairwise", "token_endpoint_auth_method": "none", "grant_types": []string{deviceGrant}}, ""))
	codes := rp.deviceCodes("scope", "openid")
	b.enterCode(codes).allow()
	assert.NotEqual(t, claims(t, victim.signIn(b, alice).id).Get("sub").Str, claims(t, rp.poll(codes).tokens().id).Get("sub").Str)
}
