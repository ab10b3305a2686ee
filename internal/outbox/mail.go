package outbox

import (
	"context"
	"encoding/json"
	"errors"

	"github.com/signet-oidc/signet/internal/fault"
	"github.com/signet-oidc/signet/internal/mail"
	"github.com/signet-oidc/signet/internal/store"
)

const kindMail = "mail"

// ErrNoMail refuses what cannot be done without sending mail.
var ErrNoMail = fault.New(fault.Conflict, "this server sends no mail; an administrator can make the change or copy a link for it")

// UseMail makes the outbox deliver mail. Call it before anything else.
func (o *Outbox) UseMail(sender *mail.Sender) {
	o.use(kindMail, func(ctx context.Context, payload []byte) error {
		var message mail.Message
		if err := json.Unmarshal(payload, &message); err != nil {
			return errors.Join(ErrPermanent, err)
		}
		err := sender.Send(ctx, message)
		if errors.Is(err, mail.ErrRejected) {
			return errors.Join(ErrPermanent, err)
		}
		return err
	})
}

// SendsMail reports whether Mail works.
func (o *Outbox) SendsMail() bool { return o.couriers[kindMail] != nil }

// Mail queues a message that is worth sending until expiresAt.
func (o *Outbox) Mail(ctx context.Context, tx *store.Tx, message mail.Message, expiresAt int64) error {
	if !o.SendsMail() {
		return ErrNoMail
	}
	return o.enqueue(ctx, tx, kindMail, "", message, expiresAt)
}
