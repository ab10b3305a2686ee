// Package importer reads other systems' users and clients from a file and adds them.
package importer

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"iter"
	"math/bits"
	"regexp"

	"github.com/signet-oidc/signet/internal/account"
	"github.com/signet-oidc/signet/internal/admin"
	"github.com/signet-oidc/signet/internal/fault"
	"github.com/signet-oidc/signet/internal/store"
	"github.com/signet-oidc/signet/internal/textfile"
)

// Limits, in bytes.
const (
	MaxFile   = 64 << 20
	maxRecord = 1 << 20
)

// record is one thing in a file. With neither user nor client, it only has something to say.
type record struct {
	line int
	// label names it in the report.
	label  string
	user   *admin.ImportedUser
	client *admin.ClientDefinition
	// refusal is why it cannot be taken, and notes what is taken otherwise than it was.
	refusal error
	notes   []string
}

func (r *record) note(format string, args ...any) {
	r.notes = append(r.notes, fmt.Sprintf(format, args...))
}

var (
	dexKey      = regexp.MustCompile(`(?m)^ *"?(staticClients|staticPasswords|issuer)"? *:`)
	manifestKey = regexp.MustCompile(`(?m)^(clients|scopes|apis|roles|groups|organizations|providers):`)
)

// File is a file of a known kind that is well-formed as a whole.
type File iter.Seq[record]

var jsonStart = regexp.MustCompile(`^\s*(\[\s*)?\{`)

// Parse finds out a file's kind. getenv is for the variables that a Dex config names.
func Parse(text []byte, getenv func(string) string) (File, error) {
	start := text[:min(len(text), textfile.MaxYAML)]
	switch isJSON := jsonStart.Match(start); {
	case isJSON && bytes.Contains(text, []byte(`"realm"`)):
		return readKeycloak(text)
	case dexKey.Match(start):
		return readDex(text, getenv)
	case isJSON:
		return nil, errors.New(`is JSON, and not a Keycloak realm export, which has "realm"`)
	case manifestKey.Match(start):
		return nil, errors.New("is for signet apply")
	}
	return readCSV(text)
}

// Options say how to import.
type Options struct {
	// NewSubjects gives users ids of Signet's own.
	NewSubjects bool
	// Report is given a line for each refusal and each note, in the file's order.
	Report func(string)
}

// Totals count the outcomes.
type Totals struct{ Users, Clients, Present, Refused int }

type run struct {
	Options
	Totals
	admin   *admin.Service
	waiting []record
	batches uint
}

// Import adds what it can. What exists already stays as it is, so it can be run again.
func (f File) Import(ctx context.Context, service *admin.Service, o Options) (Totals, error) {
	r := &run{Options: o, admin: service}
	for next := range f {
		if r.waiting = append(r.waiting, next); len(r.waiting) == admin.ImportBatch {
			if err := r.flush(ctx); err != nil {
				return r.Totals, err
			}
		}
	}
	err := r.flush(ctx)
	return r.Totals, err
}

func (r *run) flush(ctx context.Context) error {
	var batch []admin.ImportedUser
	for _, next := range r.waiting {
		if next.user != nil && next.refusal == nil {
			if batch = append(batch, *next.user); r.NewSubjects {
				batch[len(batch)-1].Subject = ""
			}
		}
	}
	outcomes, err := r.admin.ImportUsers(ctx, admin.System, batch)
	if r.batches++; err == nil && bits.OnesCount(r.batches) == 1 && r.batches > 1 { // each time that they have doubled
		err = r.admin.Store.AnalyzeUsers(ctx)
	}
	for _, next := range r.waiting {
		switch {
		case err != nil:
			return fmt.Errorf("line %d: stopped here: %w", next.line, err)
		case next.refusal != nil:
		case next.user != nil:
			next.refusal, outcomes = outcomes[0], outcomes[1:]
		case next.client != nil:
			next.refusal = r.addClient(ctx, *next.client)
			if _, isFault := errors.AsType[*fault.Error](next.refusal); next.refusal != nil && !isFault && !errors.Is(next.refusal, account.ErrPresent) {
				return fmt.Errorf("line %d: stopped here: %w", next.line, next.refusal)
			}
		}
		r.count(next)
	}
	r.waiting = r.waiting[:0]
	return nil
}

func (r *run) addClient(ctx context.Context, d admin.ClientDefinition) error {
	if _, err := r.admin.Store.ClientByClientID(ctx, d.ClientID); !errors.Is(err, store.ErrNotFound) {
		if err == nil {
			return account.ErrPresent
		}
		return err
	}
	return r.admin.PutClient(ctx, admin.System, d)
}

func (r *run) count(done record) {
	where := fmt.Sprintf("line %d", done.line)
	if done.label != "" {
		where += fmt.Sprintf(" (%.80q)", done.label)
	}
	switch {
	case errors.Is(done.refusal, account.ErrPresent):
		r.Present++
		return
	case done.refusal != nil:
		r.Refused++
		r.Report(fmt.Sprintf("%s: not imported: %v", where, done.refusal))
		return
	case done.user != nil:
		if r.Users++; done.user.IsAdmin != nil && *done.user.IsAdmin {
			done.note("is now an administrator")
		}
	case done.client != nil:
		r.Clients++
	}
	for _, note := range done.notes {
		r.Report(where + ": " + note)
	}
}

// given returns nil for an empty value, which leaves a field at its default.
func given(value string) *string {
	if value == "" {
		return nil
	}
	return &value
}
