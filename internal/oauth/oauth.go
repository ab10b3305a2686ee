// Package oauth is the vocabulary of OAuth 2.0 and OpenID Connect: names,
// errors, scopes and the syntax of parameters. It knows nothing of storage or
// transports.
package oauth

// Grant types.
const (
	GrantAuthorizationCode = "authorization_code"
	GrantRefreshToken      = "refresh_token"
	GrantClientCredentials = "client_credentials"
	GrantDeviceCode        = "urn:ietf:params:oauth:grant-type:device_code"
	GrantTokenExchange     = "urn:ietf:params:oauth:grant-type:token-exchange" //nolint:gosec // a name
	// GrantImplicit follows from a client's response types, and is never stored.
	GrantImplicit = "implicit"
)

// Client types (RFC 6749 §2.1).
const (
	Confidential = "confidential"
	Public       = "public"
)

// Ways for a client to authenticate.
const (
	AuthSecretBasic   = "client_secret_basic"
	AuthSecretPost    = "client_secret_post"
	AuthSecretJWT     = "client_secret_jwt"
	AuthPrivateKeyJWT = "private_key_jwt"
	AuthNone          = "none"
)

// Signature algorithms.
const (
	RS256 = "RS256"
	PS256 = "PS256"
	ES256 = "ES256"
	HS256 = "HS256"
)

// Key management algorithms of JWE.
const (
	RSAOAEP256 = "RSA-OAEP-256"
	ECDHES     = "ECDH-ES"
)

// Subject types (OpenID Connect Core §8).
const (
	SubjectPublic   = "public"
	SubjectPairwise = "pairwise"
)

// Response modes.
const (
	ModeQuery    = "query"
	ModeFragment = "fragment"
	ModeFormPost = "form_post"
	// ModeJWT, alone or after another mode and a dot, asks for the response as a signed JWT (JARM).
	ModeJWT = "jwt"
)

// Values of the prompt parameter (OpenID Connect Core §3.1.2.1).
const (
	PromptNone          = "none"
	PromptLogin         = "login"
	PromptConsent       = "consent"
	PromptSelectAccount = "select_account"
)

// What Signet implements. Validation and discovery both read these lists.
var (
	GrantTypes           = []string{GrantAuthorizationCode, GrantRefreshToken, GrantClientCredentials, GrantDeviceCode, GrantTokenExchange}
	ResponseModes        = []string{ModeQuery, ModeFragment, ModeFormPost, ModeJWT, "query.jwt", "fragment.jwt", "form_post.jwt"}
	Prompts              = []string{PromptNone, PromptLogin, PromptConsent, PromptSelectAccount}
	SecretMethods        = []string{AuthSecretBasic, AuthSecretPost}
	AuthMethods          = []string{AuthSecretBasic, AuthSecretPost, AuthSecretJWT, AuthPrivateKeyJWT, AuthNone}
	SubjectTypes         = []string{SubjectPublic, SubjectPairwise}
	KeyAlgorithms        = []string{RS256, PS256, ES256}
	IDTokenAlgorithms    = []string{RS256, PS256, ES256, HS256}
	EncryptionAlgorithms = []string{RSAOAEP256, ECDHES}
	// Ciphers has the default first.
	Ciphers = []string{"A128CBC-HS256", "A192CBC-HS384", "A256CBC-HS512", "A128GCM", "A192GCM", "A256GCM"}
)
