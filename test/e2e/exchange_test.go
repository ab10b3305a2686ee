package e2e

import (
	"encoding/json"
	"net/url"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
)

const (
	exchangeGrant   = "urn:ietf:params:oauth:grant-type:token-exchange"
	accessTokenType = "urn:ietf:params:oauth:token-type:access_token"
)

var exchanger = obj{"allowed_grant_types": []string{"authorization_code", "refresh_token", "client_credentials", exchangeGrant}, "require_consent": false}

func swapForm(subject string, pairs ...string) url.Values {
	return with(values("grant_type", exchangeGrant, "subject_token", subject, "subject_token_type", accessTokenType), pairs...)
}

func (rp *relyingParty) swap(subject string, pairs ...string) reply {
	rp.s.t.Helper()
	return rp.call("/oauth/token", swapForm(subject, pairs...))
}

func (rp *relyingParty) isActive(token string) bool {
	rp.s.t.Helper()
	return rp.introspect(token).ok().get("active").Bool()
}

func (rp *relyingParty) forBothAPIs(u *user) tokens {
	rp.s.t.Helper()
	return rp.exchange(rp.s.signedIn(u).open(rp.authorize("scope", "openid offline_access bills:read ledger:read") + bothAPIs).code()).tokens()
}

func TestAnExchangeNarrowsAndNeverWidens(t *testing.T) {
	s := start(t)
	alice, rp := s.user("alice"), s.client(exchanger, s.twoAPIs())
	wide := rp.forBothAPIs(alice)
	s.clock.advance(10 * time.Minute)
	rp.update(obj{"access_token_ttl": 7200})

	answer := rp.swap(wide.access, "audience", ledger)
	narrow := answer.tokens()
	assert.Equal(t, tokens{access: narrow.access, scope: "openid ledger:read"}, narrow)
	assert.Equal(t, []any{accessTokenType, 1200.0}, answer.get("[issued_token_type,expires_in]").Value())
	assert.Equal(t, []any{ledger, alice.id, claims(t, wide.access).Get("exp").Value()}, claims(t, narrow.access).Get("[aud,sub,exp,act]").Value())

	for _, scope := range []string{"bills:write", "ledger:read unknown", "offline_access"} {
		rp.swap(wide.access, "scope", scope).refused(400, "invalid_scope", "")
	}
	rp.swap(narrow.access, "scope", "bills:read").refused(400, "invalid_scope", "")
	rp.swap(narrow.access, "resource", billing).refused(400, "invalid_target", "")
	rp.swap(narrow.access, "audience", s.issuer).refused(400, "invalid_target", "")
	rp.swap(rp.machineToken().tokens().access, "resource", billing).refused(400, "invalid_target", "")
	assert.Equal(t, ledger, claims(t, rp.swap(narrow.access).tokens().access).Get("aud").Str)

	rp.swap(wide.access, "requested_token_type", "urn:ietf:params:oauth:token-type:refresh_token").refused(400, "invalid_request", "requested_token_type")
	rp.swap(wide.access, "subject_token_type", "").refused(400, "invalid_request", "subject_token_type")
	for _, other := range []string{wide.id, wide.refresh, altered(wide.access)} {
		rp.swap(other).refused(400, "invalid_request", "subject_token is refused")
	}
	s.client().swap(wide.access).refused(400, "unauthorized_client", "")
	s.admin(createClient, obj{"params": merged(obj{"name": "App", "allowed_grant_types": []string{exchangeGrant}}, public)}).invalid("allowed_grant_types")
	s.clock.advance(20 * time.Minute)
	rp.swap(narrow.access).refused(400, "invalid_request", "expired")
}

func TestAnExchangedTokenIsRevokedWithItsSource(t *testing.T) {
	s := start(t)
	rp := s.client(exchanger)
	for _, source := range []string{rp.signIn(s.browser(), s.user("alice")).access, rp.machineToken().tokens().access} {
		chain := []string{source}
		for range 4 {
			chain = append(chain, rp.swap(chain[len(chain)-1]).tokens().access)
		}
		rp.swap(chain[4]).refused(400, "invalid_request", "4 exchanges")
		rp.revoke(chain[2]).ok()
		assert.Equal(t, []bool{true, true, false, false}, []bool{rp.isActive(chain[0]), rp.isActive(chain[1]), rp.isActive(chain[2]), rp.isActive(chain[4])})
		rp.revoke(source).ok()
		assert.False(t, rp.isActive(chain[1]))
	}
}

func TestAnExchangeCannotShedABinding(t *testing.T) {
	s := start(t)
	rp, holder := s.client(exchanger), s.prover()
	bound := holder.token(rp, machineForm()).tokens().access
	rp.swap(bound).refused(400, "invalid_request", "bound to a DPoP key")
	s.prover().token(rp, swapForm(bound)).refused(400, "invalid_request", "bound to a DPoP key")
	assert.Equal(t, holder.thumbprint(), claims(t, holder.token(rp, swapForm(bound)).tokens().access).Get("cnf.jkt").Str)
}

func TestDelegationNeedsAPolicyAndNamesEachActor(t *testing.T) {
	s := start(t)
	apis := s.twoAPIs()
	alice, app, gateway := s.user("alice"), s.client(apis, noConsent, obj{"subject_type": "pairwise"}), s.client(exchanger, apis)
	worker := s.client(exchanger, apis, obj{"delegation_from": []string{gateway.clientID}, "allowed_resources": []string{ledger}})
	held := app.forBothAPIs(alice)
	gateway.swap(held.access).refused(400, "invalid_request", "delegation_from")
	s.admin(updateClient, obj{"params": obj{"id": gateway.id, "delegation_from": []string{"nobody"}}}).invalid("delegation_from")
	gateway.update(obj{"delegation_from": []string{app.clientID}})
	worker.swap(held.access).refused(400, "invalid_request", "delegation_from")

	gateway.swap(held.access, "actor_token", worker.machineToken().tokens().access, "actor_token_type", accessTokenType).refused(400, "invalid_request", "actor_token")
	first := gateway.swap(held.access, "actor_token", gateway.machineToken().tokens().access, "actor_token_type", accessTokenType).tokens().access
	worker.swap(first, "resource", billing).refused(400, "invalid_target", "")
	second := worker.swap(first).tokens().access
	assert.Equal(t, []any{claims(t, held.access).Get("sub").Str, worker.clientID, ledger, obj{
		"sub": worker.clientID, "client_ref": worker.id, "act": obj{"sub": gateway.clientID, "client_ref": gateway.id},
	}},
		worker.introspect(second).ok().get("[sub,client_id,aud,act]").Value())
	assert.Len(t, s.events("token.delegated"), 2)
	s.userinfo(gateway.swap(app.signIn(s.browser(), alice, "scope", "openid").access).tokens().access).refused(403, "insufficient_scope", "delegated")

	for _, c := range []struct {
		of            *relyingParty
		off, restored obj
	}{
		{app, obj{"is_active": false}, obj{"is_active": true}}, {gateway, obj{"is_active": false}, obj{"is_active": true}},
		{gateway, obj{"delegation_from": []string{}}, obj{"delegation_from": []string{app.clientID}}},
		{gateway, obj{"access": "assigned"}, obj{"access": "everyone"}}, {worker, obj{"require_mfa": true}, obj{"require_mfa": false}},
	} {
		assert.True(t, worker.isActive(second))
		c.of.update(c.off)
		assert.False(t, worker.isActive(second), c.off)
		c.of.update(c.restored)
	}
	gateway.revoke(first).ok()
	assert.Equal(t, []bool{true, false}, []bool{app.isActive(held.access), worker.isActive(second)})
	third := gateway.swap(held.access).tokens().access
	app.revoke(held.refresh).ok()
	assert.False(t, gateway.isActive(third))
}

func TestEveryWayOfDeletingAClientEndsDelegationFromIt(t *testing.T) {
	s, app := start(t, openRegistration), startAppServer(t)
	host := s.admin(allowHost, obj{"host": app.url}).ok().str("data.h.id")
	acme, published, metadata := s.org("acme"), s.published(app, "/agent"), obj{"redirect_uris": []string{callback}}
	s.browser().open(published.authorize()).at("/login")
	plain, own, unused := s.client(), s.register(metadata, ""), s.registered(s.register(metadata, ""))
	left := []string{plain.clientID, acme.client().clientID, published.clientID, own.str("client_id"), unused.clientID, s.client().clientID}
	gateway := s.client(exchanger, obj{"delegation_from": left})
	for _, remove := range []func(){
		func() { s.admin(deleteClient, obj{"id": plain.id}).ok() },
		func() {
			s.admin(`mutation($id: ID!) { _delete_organization(id: $id) { message } }`, obj{"id": acme.id}).ok()
		},
		func() {
			s.admin(`mutation($id: ID!) { _remove_metadata_host(id: $id) { message } }`, obj{"id": host}).ok()
		},
		func() {
			s.manage("DELETE", own.str("registration_client_uri"), nil, own.str("registration_access_token"))
		},
		func() { s.clock.advance(90 * 24 * time.Hour); assert.NoError(t, s.app.Sweep(t.Context())) },
	} {
		remove()
		left = left[1:]
		assert.JSONEq(t, string(must(json.Marshal(left))), s.db.Rows(t, "SELECT delegation_from FROM oidc_clients WHERE id = '"+gateway.id+"'")[0][0])
	}
}

func TestADelegatedTokenIsBoundAndSignedAsItsHolderNeeds(t *testing.T) {
	s := start(t)
	apis, own := s.twoAPIs(), s.prover()
	app := s.client(exchanger, apis)
	gateway := s.client(exchanger, apis, obj{"delegation_from": []string{app.clientID}, "access_token_signed_response_alg": "ES256"})
	bound := s.prover().token(app, with(machineForm(), "resource", ledger)).tokens().access
	gateway.swap(bound).refused(400, "invalid_request", "needs a proof")
	delegated := own.token(gateway, swapForm(bound)).tokens().access
	assert.Equal(t, own.thumbprint(), claims(t, delegated).Get("cnf.jkt").Str)
	assert.Equal(t, "ES256", jwtPart(t, delegated, 0).Get("alg").Str)
}
