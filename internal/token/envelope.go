package token

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"maps"
	"strings"

	"github.com/go-jose/go-jose/v4"

	"github.com/signet-oidc/signet/internal/keys"
	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/oauth"
)

// UserInfoJWT returns a userinfo response as the client registered it: signed,
// encrypted or both (OpenID Connect Core §5.3.2). Having registered neither, it
// gets the signature of its ID tokens. There is no exp, so that it cannot pass for one.
func (m *Mint) UserInfoJWT(ctx context.Context, c *model.OIDCClient, user Claims) (string, error) {
	algorithm, cipher := c.UserinfoEncryptedResponseAlg, c.UserinfoEncryptedResponseEnc
	if algorithm != "" && c.UserinfoSignedResponseAlg == "" {
		payload, err := json.Marshal(user)
		if err != nil {
			return "", err
		}
		return m.encrypt(ctx, c, algorithm, cipher, "", string(payload))
	}
	claims := maps.Clone(user)
	claims["iss"], claims["aud"], claims["iat"] = m.Issuer.URL, c.ClientID, m.Now.Unix()
	signed, err := m.sign(ctx, typeID, cmp.Or(c.UserinfoSignedResponseAlg, c.IDTokenSignedResponseAlg), claims, Order{Client: c})
	if err != nil {
		return "", err
	}
	return m.encrypt(ctx, c, algorithm, cipher, "JWT", signed)
}

// encrypt returns payload as it is if there is no algorithm.
func (m *Mint) encrypt(ctx context.Context, c *model.OIDCClient, algorithm, cipher, contentType, payload string) (string, error) {
	if algorithm == "" {
		return payload, nil
	}
	encrypted, err := m.ClientKeys.Encrypt(ctx, c, algorithm, cipher, contentType, []byte(payload))
	if err != nil {
		return "", oauth.Errorf(oauth.InvalidRequest, "the response %v", err)
	}
	return encrypted, nil
}

// Decrypt returns what a client encrypted to Signet, or raw as it is if that is
// no JWE. Every way of failing gives the same ErrInvalid.
func (m *Mint) Decrypt(ctx context.Context, raw string) (string, error) {
	if strings.Count(raw, ".") != 4 {
		return raw, nil
	}
	envelope, err := jose.ParseEncryptedCompact(raw, typed[jose.KeyAlgorithm](oauth.EncryptionAlgorithms), typed[jose.ContentEncryption](oauth.Ciphers))
	if err != nil || envelope.Header.ExtraHeaders["zip"] != nil { // which would lift the limit on its size
		return "", ErrInvalid
	}
	key, err := m.Keys.Decrypter(ctx, envelope.Header.Algorithm, envelope.Header.KeyID)
	if errors.Is(err, keys.ErrUnknownKey) {
		return "", ErrInvalid
	} else if err != nil {
		return "", err
	}
	payload, err := envelope.Decrypt(key.Private)
	if err != nil {
		return "", ErrInvalid
	}
	return string(payload), nil
}

func typed[T ~string](names []string) []T {
	converted := make([]T, len(names))
	for i, name := range names {
		converted[i] = T(name)
	}
	return converted
}
