package client

import (
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rsa"
	"encoding/json"
	"errors"
	"fmt"
	"slices"

	"github.com/go-jose/go-jose/v4"

	"github.com/signet-oidc/signet/internal/oauth"
)

const (
	// maxKeys bounds the work of checking a signature that names no key.
	maxKeys       = 20
	maxKeySetSize = 32 << 10
)

// parseKeySet skips a key of a kind that it does not know (RFC 7517 §5). Its
// errors continue a sentence.
func parseKeySet(document []byte) (keys []jose.JSONWebKey, err error) {
	var set struct {
		Keys []json.RawMessage `json:"keys"`
	}
	if len(document) > maxKeySetSize {
		return nil, fmt.Errorf("must be at most %d KiB", maxKeySetSize>>10)
	}
	if json.Unmarshal(document, &set) != nil || len(set.Keys) > maxKeys {
		return nil, fmt.Errorf(`must be a JSON object whose "keys" lists at most %d keys`, maxKeys)
	}
	for _, raw := range set.Keys {
		var key jose.JSONWebKey
		if key.UnmarshalJSON(raw) != nil {
			continue
		}
		if !key.IsPublic() {
			return nil, errors.New("must have public keys only")
		}
		if slices.ContainsFunc(slices.Concat(oauth.KeyAlgorithms, oauth.EncryptionAlgorithms), func(a string) bool { return suits(a, "")(key) }) {
			keys = append(keys, key)
		}
	}
	if len(keys) == 0 {
		return nil, errors.New("has no usable key: RSA of 2048 to 8192 bits, or EC")
	}
	return keys, nil
}

// suits returns a test for the keys that may be used with an algorithm, and
// that have a kid if that is not "".
func suits(algorithm, kid string) func(jose.JSONWebKey) bool {
	use := "sig"
	if slices.Contains(oauth.EncryptionAlgorithms, algorithm) {
		use = "enc"
	}
	return func(key jose.JSONWebKey) bool {
		if key.Use != "" && key.Use != use || key.Algorithm != "" && key.Algorithm != algorithm || kid != "" && key.KeyID != "" && key.KeyID != kid {
			return false
		}
		switch public := key.Key.(type) {
		case *rsa.PublicKey:
			return algorithm != oauth.ES256 && algorithm != oauth.ECDHES && public.N.BitLen() >= 2048 && public.N.BitLen() <= 8192
		case *ecdsa.PublicKey:
			return algorithm == oauth.ECDHES || algorithm == oauth.ES256 && public.Curve == elliptic.P256()
		}
		return false
	}
}
