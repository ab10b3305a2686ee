package config

import "reflect"

// Flags are the settings as they were typed. They are all strings, so that
// Load alone judges them and can name the setting in every message.
type Flags struct {
	Listen         string `env:"SIGNET_LISTEN" default:"127.0.0.1:8080" help:"Address to listen on."`
	PublicBaseURL  string `env:"SIGNET_PUBLIC_BASE_URL,PUBLIC_BASE_URL" placeholder:"URL" help:"The issuer, from which every URL is built. Default: http://localhost:PORT."`
	TLSCert        string `env:"SIGNET_TLS_CERT" placeholder:"FILE" help:"PEM certificate chain, to serve https directly."`
	TLSKey         string `env:"SIGNET_TLS_KEY" placeholder:"FILE" help:"PEM private key of that certificate."`
	TrustedProxies string `env:"SIGNET_TRUSTED_PROXIES" placeholder:"CIDRS" help:"Proxies whose X-Forwarded-For header counts."`
	RateLimit      string `env:"SIGNET_RATE_LIMIT" default:"300" help:"Requests a minute per address on sign-in routes; 0 is off."`
	OutboundAllow  string `env:"SIGNET_OUTBOUND_ALLOW" placeholder:"CIDRS" help:"Private networks that Signet may call. Outside production, loopback by default."`
	DNSServer      string `env:"SIGNET_DNS_SERVER" placeholder:"HOST:PORT" help:"DNS server for proving domains. Default: the system's."`
	Registration   string `env:"SIGNET_REGISTRATION" default:"token" help:"Dynamic client registration: off, token or open."`

	DataDir           string `env:"SIGNET_DATA_DIR" default:"./data" help:"Folder for the SQLite database and the generated encryption key."`
	DatabaseURL       string `env:"SIGNET_DATABASE_URL" placeholder:"URL" help:"A postgres:// URL. Default: SQLite in the data folder."`
	DatabaseURLFile   string `env:"SIGNET_DATABASE_URL_FILE" placeholder:"FILE" help:"Read the database URL from a file."`
	EncryptionKey     string `env:"SIGNET_ENCRYPTION_KEY" placeholder:"BASE64" help:"32 bytes that seal stored secrets. Required with PostgreSQL; otherwise generated."`
	EncryptionKeyFile string `env:"SIGNET_ENCRYPTION_KEY_FILE" placeholder:"FILE" help:"Read the encryption key from a file."`

	SecondaryEncryptionKey     string `env:"SIGNET_SECONDARY_ENCRYPTION_KEY" placeholder:"BASE64" help:"A second key that only opens, while the encryption key is being changed."`
	SecondaryEncryptionKeyFile string `env:"SIGNET_SECONDARY_ENCRYPTION_KEY_FILE" placeholder:"FILE" help:"Read the secondary key from a file."`
	KeyRotationInterval        string `env:"SIGNET_KEY_ROTATION_INTERVAL" default:"1d" help:"How long a signing key is published before it signs, and then signs."`
	KeyRetention               string `env:"SIGNET_KEY_RETENTION" default:"7d" help:"The least time that a retired signing key stays published."`
	Libcrypto                  string `env:"SIGNET_LIBCRYPTO" default:"true" help:"Whether RSA signatures use the system's libcrypto 3, if it has one."`

	AdminToken       string `env:"SIGNET_ADMIN_TOKEN" placeholder:"TOKEN" help:"Bearer token with administrator rights, 32 characters or more."`
	AdminTokenFile   string `env:"SIGNET_ADMIN_TOKEN_FILE" placeholder:"FILE" help:"Read the admin token from a file."`
	ClientID         string `env:"SIGNET_CLIENT_ID" placeholder:"ID" help:"Client id of the instance client."`
	ClientSecret     string `env:"SIGNET_CLIENT_SECRET" placeholder:"SECRET" help:"Its secret. Without one it is a public client."`
	ClientSecretFile string `env:"SIGNET_CLIENT_SECRET_FILE" placeholder:"FILE" help:"Read the instance client's secret from a file."`
	AllowedOrigins   string `env:"SIGNET_ALLOWED_ORIGINS" placeholder:"ORIGINS" help:"Origins on which the instance client may use any redirect URI."`

	SMTPURL     string `name:"smtp-url" env:"SIGNET_SMTP_URL" placeholder:"URL" help:"Mail server, as smtp:// or smtps:// with optional credentials."`
	SMTPURLFile string `name:"smtp-url-file" env:"SIGNET_SMTP_URL_FILE" placeholder:"FILE" help:"Read the SMTP URL from a file."`
	MailFrom    string `env:"SIGNET_MAIL_FROM" placeholder:"ADDRESS" help:"Sender of Signet's mail."`

	RequireMFA       string `env:"SIGNET_REQUIRE_MFA" default:"false" help:"Whether every user needs a second factor or a passkey."`
	SelfRegistration string `env:"SIGNET_SELF_REGISTRATION" default:"false" help:"Whether anyone with an email address may create an account."`
	SupportContact   string `env:"SIGNET_SUPPORT_CONTACT" placeholder:"TEXT" help:"Whom a user who is refused or locked out should ask."`
	SessionLifetime  string `env:"SIGNET_SESSION_LIFETIME" default:"24h" help:"How long a browser stays signed in."`
	IDTokenTTL       string `env:"SIGNET_ID_TOKEN_TTL" default:"1h" help:"Lifetime of ID tokens, unless a client has its own."`
	AuditRetention   string `env:"SIGNET_AUDIT_RETENTION" default:"365d" help:"How long audit events are kept."`

	OIDCEnabled        string `env:"SIGNET_OIDC_ENABLED" default:"true" help:"Whether OpenID Connect is on. Without it, Signet is a plain OAuth server."`
	IDTokenSigningAlg  string `env:"SIGNET_ID_TOKEN_SIGNING_ALG" default:"RS256" help:"Algorithm of a new client's ID tokens."`
	SupportedScopes    string `env:"SIGNET_SUPPORTED_SCOPES" placeholder:"NAMES" help:"The standard scopes to support. Default: all."`
	SupportedClaims    string `env:"SIGNET_SUPPORTED_CLAIMS" placeholder:"NAMES" help:"The standard claims to release. Default: all of those scopes."`
	ClaimsParameter    string `env:"SIGNET_CLAIMS_PARAMETER" default:"true" help:"Whether apps may ask for single claims."`
	SessionManagement  string `env:"SIGNET_SESSION_MANAGEMENT" default:"true" help:"Whether responses carry session_state."`
	CheckSessionIframe string `env:"SIGNET_CHECK_SESSION_IFRAME" default:"true" help:"Whether the check-session frame is served."`
	FrontchannelLogout string `env:"SIGNET_FRONTCHANNEL_LOGOUT" default:"true" help:"Whether apps are told of a logout through the browser."`
	BackchannelLogout  string `env:"SIGNET_BACKCHANNEL_LOGOUT" default:"true" help:"Whether apps are sent logout tokens."`
	RPInitiatedLogout  string `env:"SIGNET_RP_INITIATED_LOGOUT" default:"true" help:"Whether apps may sign users out."`
	DPoPNonce          string `name:"dpop-nonce" env:"SIGNET_DPOP_NONCE" default:"false" help:"Whether DPoP proofs must carry a nonce from Signet."`

	LogFormat string `env:"SIGNET_LOG_FORMAT" default:"text" help:"text or json."`
	LogLevel  string `env:"SIGNET_LOG_LEVEL" default:"info" help:"debug, info, warn or error."`
}

// DefaultFlags returns the flags of a command line and an environment that set nothing.
func DefaultFlags() Flags {
	var f Flags
	for field, value := range reflect.ValueOf(&f).Elem().Fields() {
		value.SetString(field.Tag.Get("default"))
	}
	return f
}
