package app

import (
	"context"
	"errors"
	"fmt"

	"github.com/signet-oidc/signet/internal/config"
	"github.com/signet-oidc/signet/internal/keys"
)

type resealCommand struct {
	config.Flags `embed:""`
}

func (cmd *resealCommand) Run(ctx context.Context, out console) error {
	a, err := openExisting(ctx, cmd.Flags, out)
	if err != nil {
		return err
	}
	count, err := keys.Reseal(ctx, a.store, a.sealer)
	if err == nil {
		_, err = fmt.Fprintf(out.Out, "Re-sealed %d values. Everything now opens with SIGNET_ENCRYPTION_KEY alone.\n", count)
	}
	return errors.Join(err, a.Close())
}
