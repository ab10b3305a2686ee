package config_test

import (
	"bytes"
	"encoding/base64"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/unicode"

	"github.com/signet-oidc/signet/internal/config"
)

// load sets flags by their variable's name, in pairs of name and value.
func load(t *testing.T, pairs ...string) (*config.Config, error) {
	t.Helper()
	flags := config.DefaultFlags()
	for i := 0; i < len(pairs); i += 2 {
		found := false
		for field, value := range reflect.ValueOf(&flags).Elem().Fields() {
			if name, _, _ := strings.Cut(field.Tag.Get("env"), ","); name == pairs[i] {
				value.SetString(pairs[i+1])
				found = true
			}
		}
		require.True(t, found, pairs[i])
	}
	return config.Load(flags)
}

func mustLoad(t *testing.T, pairs ...string) *config.Config {
	t.Helper()
	cfg, err := load(t, pairs...)
	require.NoError(t, err)
	return cfg
}

func file(t *testing.T, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "value")
	require.NoError(t, os.WriteFile(path, []byte(content), 0o600))
	return path
}

func TestDefaults(t *testing.T) {
	cfg := mustLoad(t)
	require.NoError(t, cfg.ListeningOn("0.0.0.0:9000"))
	assert.Equal(t, config.Issuer{URL: "http://localhost:9000", Origin: "http://localhost:9000", Host: "localhost"}, cfg.Issuer)
	assert.Equal(t, []any{"127.0.0.1:8080", "./data", 300, "token", 24 * time.Hour, time.Hour},
		[]any{cfg.Listen, cfg.DataDir, cfg.RateLimit, cfg.Protocol.Registration, cfg.SessionLifetime, cfg.IDTokenTTL})
	assert.Len(t, cfg.OutboundAllow, 2)

	cfg = mustLoad(t, "SIGNET_PUBLIC_BASE_URL", " https://ID.example.com:443/auth/ ")
	require.NoError(t, cfg.ListeningOn(":9000"))
	assert.Equal(t, config.Issuer{URL: "https://id.example.com:443/auth", Origin: "https://id.example.com", Path: "/auth", Host: "id.example.com", Production: true}, cfg.Issuer)
	assert.Empty(t, cfg.OutboundAllow)
}

func TestABadSettingIsNamed(t *testing.T) {
	for setting, values := range map[string][]string{
		"SIGNET_LISTEN":            {"8080", "localhost", ":99999", ":http"},
		"SIGNET_PUBLIC_BASE_URL":   {"id.example.com", "http://id.example.com", "http://localhost.example.com", "https://a.example/?x", "https://a.example/#", "https://u:p@a.example", "https://a.example/a//b", "https://a.example/:id", "https://a.example/..", "ftp://localhost"},
		"SIGNET_TLS_CERT":          {"only-a-certificate.pem"},
		"SIGNET_TRUSTED_PROXIES":   {"proxy.example.com", "10.0.0.0/33"},
		"SIGNET_OUTBOUND_ALLOW":    {"all"},
		"SIGNET_RATE_LIMIT":        {"-1", "many"},
		"SIGNET_REGISTRATION":      {"yes"},
		"SIGNET_DATABASE_URL":      {"mysql://user:hunter2@db/signet", "signet.db"},
		"SIGNET_ENCRYPTION_KEY":    {"hunter2", strings.Repeat("ab", 32)},
		"SIGNET_ADMIN_TOKEN":       {"hunter2", strings.Repeat("hunter2 ", 9)},
		"SIGNET_ADMIN_TOKEN_FILE":  {filepath.Join(t.TempDir(), "missing"), file(t, " \n"), file(t, "a\x00b\x00")},
		"SIGNET_CLIENT_ID":         {"has space", "lacks-origins"},
		"SIGNET_CLIENT_SECRET":     {"hunter2"},
		"SIGNET_ALLOWED_ORIGINS":   {"*", "https://app.example.com/path", "app.example.com"},
		"SIGNET_SMTP_URL":          {"mail.example.com:25", "smtp://user:hunter2%@mail.example.com", "smtp://mail.example.com"},
		"SIGNET_SESSION_LIFETIME":  {"soon", "0", "-1h", "401d", "1.5d"},
		"SIGNET_ID_TOKEN_TTL":      {"2d"},
		"SIGNET_AUDIT_RETENTION":   {"forever"},
		"SIGNET_REQUIRE_MFA":       {"maybe"},
		"SIGNET_SELF_REGISTRATION": {"true"},
		"SIGNET_LOG_FORMAT":        {"xml"},
		"SIGNET_LOG_LEVEL":         {"loud"},
	} {
		for _, value := range values {
			_, err := load(t, setting, value)
			require.ErrorContains(t, err, setting, "%s=%q", setting, value)
			assert.NotContains(t, err.Error(), "hunter2", "a secret is never repeated")
		}
	}
	_, err := load(t, "SIGNET_CLIENT_ID", "app", "SIGNET_ALLOWED_ORIGINS", "http://app.example.com")
	require.ErrorContains(t, err, "without SIGNET_CLIENT_SECRET")
	_, err = load(t, "SIGNET_DATABASE_URL", "postgres://db/signet")
	require.ErrorContains(t, err, "SIGNET_ENCRYPTION_KEY (--encryption-key) is required with PostgreSQL")
	_, err = load(t, "SIGNET_ADMIN_TOKEN", strings.Repeat("a", 32), "SIGNET_ADMIN_TOKEN_FILE", file(t, "x"))
	require.ErrorContains(t, err, "both set")
}

func TestValuesReadAsPeopleTypeThem(t *testing.T) {
	for value, want := range map[string]time.Duration{"90m": 90 * time.Minute, "7d": 168 * time.Hour, "3600": time.Hour} {
		assert.Equal(t, want, mustLoad(t, "SIGNET_SESSION_LIFETIME", value+" ").SessionLifetime)
	}
	assert.Len(t, mustLoad(t, "SIGNET_TRUSTED_PROXIES", "10.0.0.0/8, 192.0.2.1 ::1,").TrustedProxies, 3)
	assert.True(t, mustLoad(t, "SIGNET_LOG_FORMAT", "JSON").LogJSON)

	key := bytes.Repeat([]byte{0xfb, 0xff}, 16)
	for _, encoding := range []*base64.Encoding{base64.StdEncoding, base64.RawURLEncoding} {
		assert.Equal(t, key, mustLoad(t, "SIGNET_ENCRYPTION_KEY", encoding.EncodeToString(key)).EncryptionKey)
	}
}

func TestMailIsEncryptedUnlessItStaysOnThisMachineOrTheOperatorSaysSo(t *testing.T) {
	for url, want := range map[string]config.Mail{
		"smtp://me%40example.com:p%2Fw@mail.example.com": {Host: "mail.example.com", Port: 587, TLS: config.TLSStart, Username: "me@example.com", Password: "p/w"},
		"smtps://mail.example.com/":                      {Host: "mail.example.com", Port: 465, TLS: config.TLSImplicit},
		"smtp://relay:25?tls=off":                        {Host: "relay", Port: 25, TLS: config.TLSOff},
		"smtp://127.0.0.1:1025":                          {Host: "127.0.0.1", Port: 1025, TLS: config.TLSOff},
		"smtp://localhost?tls=starttls":                  {Host: "localhost", Port: 587, TLS: config.TLSStart},
	} {
		got := *mustLoad(t, "SIGNET_SMTP_URL", url, "SIGNET_MAIL_FROM", "signet@example.com").Mail
		got.From = nil
		assert.Equal(t, want, got)
	}
	for _, url := range []string{"smtp://relay?tls=maybe", "smtps://relay?tls=off", "smtp://relay:0"} {
		_, err := load(t, "SIGNET_SMTP_URL", url, "SIGNET_MAIL_FROM", "signet@example.com")
		require.ErrorContains(t, err, "SIGNET_SMTP_URL")
	}
}

func TestSecretFilesReadAsEditorsSaveThem(t *testing.T) {
	token := strings.Repeat("t", 32)
	utf16 := func(order unicode.Endianness) string {
		encoded, err := unicode.UTF16(order, unicode.UseBOM).NewEncoder().String(token + "\r\n")
		require.NoError(t, err)
		return encoded
	}
	for _, saved := range []string{token, token + "\n", token + "\r\n\r\n", "\uFEFF" + token, " " + token + "\u00a0", utf16(unicode.LittleEndian), utf16(unicode.BigEndian)} {
		assert.Equal(t, token, mustLoad(t, "SIGNET_ADMIN_TOKEN_FILE", file(t, saved)).AdminToken, "%q", saved)
	}
}

func TestProcessesStartingTogetherGenerateOneKey(t *testing.T) {
	cfg := mustLoad(t, "SIGNET_DATA_DIR", filepath.Join(t.TempDir(), "new", "data"))
	keys := make([][]byte, 8)
	var group sync.WaitGroup
	for i := range keys {
		group.Go(func() {
			var err error
			keys[i], err = cfg.PrepareDataDir()
			assert.NoError(t, err)
		})
	}
	group.Wait()
	require.Len(t, keys[0], 32)
	for _, key := range keys {
		assert.Equal(t, keys[0], key)
	}
}
