package oauth_test

import (
	"net/url"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/signet-oidc/signet/internal/oauth"
	"github.com/signet-oidc/signet/test/property"
)

func TestPKCEMatchesTheExampleOfRFC7636(t *testing.T) {
	const challenge, verifier = "E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM", "dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk"
	assert.True(t, oauth.IsChallenge(challenge))
	require.NoError(t, oauth.VerifyPKCE(challenge, verifier))
	require.Error(t, oauth.VerifyPKCE(challenge, challenge))
}

func TestDescriptionsKeepToTheAllowedCharacters(t *testing.T) {
	property.Check(t, func(t *rapid.T) {
		assert.Regexp(t, `^[\x20-\x21\x23-\x5B\x5D-\x7E]*$`, oauth.Errorf(oauth.InvalidRequest, "%s", rapid.String().Draw(t, "text")).Description)
	})
}

func TestWithQueryKeepsTheURIAndTheValue(t *testing.T) {
	property.Check(t, func(t *rapid.T) {
		uri := rapid.SampledFrom([]string{"https://a.example/cb", "https://a.example/cb?", "https://a.example/?x=%2f&y", "app:/cb"}).Draw(t, "uri")
		state := rapid.String().Draw(t, "state")
		built := oauth.WithQuery(uri, url.Values{"state": {state}})
		parsed, err := url.Parse(built)
		require.NoError(t, err)
		assert.True(t, strings.HasPrefix(built, uri))
		assert.Equal(t, state, parsed.Query().Get("state"))
	})
}

func TestIgnoringThePortNeverChangesTheHostOrThePath(t *testing.T) {
	pieces := rapid.SampledFrom([]string{"", "", ":", ":8080", "8080", "@", "evil.example", ".", "/", "/cb", "?", "#", `\`, "%2f", "\n"})
	property.Check(t, func(t *rapid.T) {
		uri := "http://localhost" + pieces.Draw(t, "a") + pieces.Draw(t, "b") + "/cb" + pieces.Draw(t, "c")
		parsed, err := url.Parse(uri)
		onlyPortDiffers := err == nil && parsed.User == nil && parsed.Hostname() == "localhost" && uri == "http://"+parsed.Host+"/cb" && !strings.HasSuffix(parsed.Host, ":")
		assert.Equal(t, onlyPortDiffers, oauth.SameButForPort("http://localhost/cb", uri), uri)
	})
}

func TestOrigin(t *testing.T) {
	for uri, want := range map[string]string{
		"HTTPS://App.Example.com:443/x?y": "https://app.example.com", "http://a.example:80": "http://a.example", "http://a.example:8080/": "http://a.example:8080",
		"http://a.example:443": "http://a.example:443", "http://[::1]:3000/": "http://[::1]:3000",
		"app:/cb": "", "https://a.example;script-src/": "", "https://u@a.example": "", `https://a.example\.b.example`: "",
	} {
		assert.Equal(t, want, oauth.Origin(uri), uri)
	}
}
