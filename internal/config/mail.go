package config

import (
	"cmp"
	"net/mail"
	"net/url"
	"strconv"
)

// How the connection to the mail server is protected.
const (
	TLSImplicit = "implicit"
	TLSStart    = "starttls"
	TLSOff      = "off"
)

// Mail says how mail is sent.
type Mail struct {
	Host               string
	Port               int
	TLS                string
	Username, Password string
	From               *mail.Address
}

func (r *reader) mail(f Flags) *Mail {
	const setting = "SIGNET_SMTP_URL"
	raw := r.secret(setting, f.SMTPURL, f.SMTPURLFile)
	if raw == "" {
		return nil
	}
	u, err := url.Parse(raw)
	if err != nil || u.Hostname() == "" || (u.Scheme != "smtp" && u.Scheme != "smtps") || len(u.Path) > 1 || u.Fragment != "" {
		r.refuse(setting, "must look like smtp://user:password@mail.example.com:587, with special characters percent-encoded")
		return &Mail{}
	}
	m, port := &Mail{Host: u.Hostname(), Username: u.User.Username(), TLS: TLSStart}, "587"
	m.Password, _ = u.User.Password()
	switch {
	case u.Scheme == "smtps" && u.RawQuery == "":
		m.TLS, port = TLSImplicit, "465"
	case u.Scheme == "smtp" && (u.RawQuery == "tls=off" || u.RawQuery == "" && IsLoopback(m.Host)):
		m.TLS = TLSOff
	case u.Scheme == "smtps" || (u.RawQuery != "" && u.RawQuery != "tls=starttls"):
		r.refuse(setting, "takes one option, with smtp:// only: ?tls=starttls or ?tls=off")
	}
	if m.Port, err = strconv.Atoi(cmp.Or(u.Port(), port)); err != nil || m.Port < 1 || m.Port > 65535 {
		r.refuse(setting, "must have a port from 1 to 65535")
	}
	if m.From, err = mail.ParseAddress(f.MailFrom); err != nil {
		r.refuse("SIGNET_MAIL_FROM", "must be an address such as \"Signet <signet@example.com>\" when SIGNET_SMTP_URL is set")
	}
	return m
}
