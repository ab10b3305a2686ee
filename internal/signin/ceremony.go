package signin

import (
	"context"
	"encoding/base64"
	"encoding/json"
	"errors"
	"strings"
	"time"

	"github.com/go-webauthn/webauthn/webauthn"

	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/secret"
	"github.com/signet-oidc/signet/internal/store"
)

// ceremonyLifetime is as long as a sign-in page may be left open.
const ceremonyLifetime = time.Hour

// Ceremony is a question for an authenticator.
type Ceremony struct {
	// Options is JSON for the browser: PublicKeyCredentialCreationOptionsJSON or
	// PublicKeyCredentialRequestOptionsJSON.
	Options string
	// State must come back with the answer.
	State string
}

// Answer is an authenticator's answer to a Ceremony.
type Answer struct {
	State string
	// Credential is the browser's PublicKeyCredential in JSON.
	Credential string
	// Binding is the one that the ceremony was begun with.
	Binding string
}

// ceremonyState travels through the browser under a keyed hash, so that showing
// a sign-in page stores nothing. Only an answered challenge is stored.
type ceremonyState struct {
	Session   webauthn.SessionData `json:"session"`
	ExpiresAt int64                `json:"expires_at"`
}

// Kinds of ceremony.
const (
	signingIn = "passkey-sign-in"
	enrolling = "passkey-enrolment"
)

// ceremony binds the state to binding, a secret that only this browser has.
func (p *Passkeys) ceremony(kind, binding string, options any, session *webauthn.SessionData) (*Ceremony, error) {
	encodedOptions, optionsErr := json.Marshal(options)
	state, stateErr := json.Marshal(ceremonyState{Session: *session, ExpiresAt: p.now.In(ceremonyLifetime)})
	payload := secret.Encode(state)
	return &Ceremony{Options: string(encodedOptions), State: payload + "." + p.proof(kind, binding, payload)}, errors.Join(optionsErr, stateErr)
}

func (p *Passkeys) proof(kind, binding, payload string) string {
	return secret.Encode(p.hashKey.Sum(kind+":"+binding, []byte(payload)))
}

func (p *Passkeys) stateOf(kind string, answer Answer) (*ceremonyState, error) {
	payload, proof, _ := strings.Cut(answer.State, ".")
	var state ceremonyState
	decoded, err := base64.RawURLEncoding.DecodeString(payload)
	if !p.Available() || err != nil || !secret.Equal(proof, p.proof(kind, answer.Binding, payload)) ||
		json.Unmarshal(decoded, &state) != nil || p.now.Unix() >= state.ExpiresAt {
		return nil, errStaleCeremony
	}
	return &state, nil
}

// spend marks the challenge as answered. Of racing callers, one succeeds.
func (s *ceremonyState) spend(ctx context.Context, tx *store.Tx) error {
	err := tx.Insert(ctx, &model.SpentChallenge{ID: secret.Hash(s.Session.Challenge), ExpiresAt: s.ExpiresAt})
	if errors.Is(err, store.ErrDuplicate) {
		return errStaleCeremony
	}
	return err
}
