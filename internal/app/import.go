package app

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"

	"github.com/signet-oidc/signet/internal/config"
	"github.com/signet-oidc/signet/internal/importer"
)

type importCommand struct {
	Input        inputFile `embed:""`
	NewSubjects  bool      `help:"Give users new ids, instead of those that their apps know."`
	config.Flags `embed:""`
}

func (cmd *importCommand) Run(ctx context.Context, out console) error {
	text, err := cmd.Input.read(importer.MaxFile, out)
	if err != nil {
		return err
	}
	file, err := importer.Parse(text, os.Getenv)
	if err != nil {
		return cmd.Input.blame(err)
	}
	a, err := openOrCreate(ctx, cmd.Flags, out)
	if err != nil {
		return err
	}
	var unsaid error
	totals, err := file.Import(ctx, a.admin, importer.Options{NewSubjects: cmd.NewSubjects, Report: func(line string) { unsaid = cmp.Or(unsaid, out.say("%s", line)) }})
	unsaid = cmp.Or(unsaid, out.say("Imported %d users and %d clients. Already here: %d. Refused: %d.", totals.Users, totals.Clients, totals.Present, totals.Refused))
	if err == nil && totals.Refused > 0 {
		err = fmt.Errorf("%d could not be imported; correct them and run this again", totals.Refused)
	}
	return errors.Join(cmd.Input.blame(err), unsaid, a.Close())
}
