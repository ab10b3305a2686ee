package store

import (
	"cmp"
	"context"
	"slices"

	"gorm.io/gorm"

	"github.com/signet-oidc/signet/internal/model"
)

// APIs lists the APIs, or those that are open to organizations.
func (q Queries) APIs(ctx context.Context, openOnly bool, page Page) (List[model.API], error) {
	return list[model.API](q.where(ctx, "open_to_organizations OR NOT ?", openOnly), page, "search_text")
}

// APIsIdentified returns the APIs with the given identifiers.
func (q Queries) APIsIdentified(ctx context.Context, identifiers []string) ([]*model.API, error) {
	if len(identifiers) == 0 {
		return nil, nil
	}
	return all[model.API](q.where(ctx, "identifier IN ?", identifiers).Order("identifier"))
}

// APIsOpenToRegistration returns the APIs that self-registered clients may use.
func (q Queries) APIsOpenToRegistration(ctx context.Context) ([]*model.API, error) {
	return all[model.API](q.where(ctx, "open_to_registration"))
}

// LockAPIsWithScope reads the APIs that have a scope, in order to change them.
func (tx *Tx) LockAPIsWithScope(ctx context.Context, scope string) ([]*model.API, error) {
	apis, err := all[model.API](forUpdate(tx.where(ctx, `scopes LIKE ? ESCAPE '\'`, "%"+likeEscaper.Replace(scope)+"%")))
	return slices.DeleteFunc(apis, func(api *model.API) bool { return !slices.Contains(api.Scopes, scope) }), err
}

// LockClientsWithResource reads the clients that are allowed an API, in order to change them.
func (tx *Tx) LockClientsWithResource(ctx context.Context, identifier string) ([]*model.OIDCClient, error) {
	return all[model.OIDCClient](forUpdate(tx.where(ctx, `allowed_resources LIKE ? ESCAPE '\'`, "%"+likeEscaper.Replace(opening(identifier))+`"%`)))
}

// ForgetResource blanks an API in every grant and consent, so that none of them
// counts for a later API with the same identifier.
func (tx *Tx) ForgetResource(ctx context.Context, identifier string) error {
	name := opening(identifier)
	blank := func(table any) error {
		return tx.where(ctx, `resources LIKE ? ESCAPE '\'`, "%"+likeEscaper.Replace(name)+"%").Model(table).
			UpdateColumn("resources", gorm.Expr(`REPLACE(REPLACE(resources, ?, '""'), ?, '" ')`, name+`"`, name+" ")).Error
	}
	return cmp.Or(blank(&model.OIDCConsent{}), blank(&model.Grant{}))
}

// opening returns an identifier as a stored list has it, without the closing quote.
func opening(identifier string) string {
	stored, _ := model.JSONList{identifier}.Value()
	list, _ := stored.(string)
	return list[1 : len(list)-2]
}

// MetadataHosts lists the hosts whose client ID metadata documents are accepted.
func (q Queries) MetadataHosts(ctx context.Context, page Page) (List[model.MetadataHost], error) {
	return list[model.MetadataHost](q.with(ctx), page, "host")
}

// MetadataHost returns the entry that admits a host: its own, or else that for any.
func (q Queries) MetadataHost(ctx context.Context, host string) (*model.MetadataHost, error) {
	return one[model.MetadataHost](q.where(ctx, "host = ? OR host = ?", host, model.AnyHost).Order("host DESC"))
}

// HasMetadataHost reports whether any host is allowed.
func (q Queries) HasMetadataHost(ctx context.Context) (bool, error) {
	return exists[model.MetadataHost](q.with(ctx))
}
