package httpapi

import (
	"net/http"
	"slices"

	"github.com/gin-gonic/gin"

	"github.com/signet-oidc/signet/internal/oauth"
)

const issuerRelation = "http://openid.net/specs/connect/1.0/issuer"

// webFinger names the issuer for any resource (OpenID Connect Discovery §2), so
// it tells nobody which accounts exist.
func (s *server) webFinger(c *gin.Context) error {
	values, err := parameters(c)
	if err != nil {
		return err
	}
	params, links := oauth.NewParams(values), []gin.H{}
	resource := params.Require("resource", oauth.MaxURILength)
	if err := params.Err(); err != nil {
		return err
	}
	if !values.Has("rel") || slices.Contains(values["rel"], issuerRelation) {
		links = append(links, gin.H{"rel": issuerRelation, "href": s.issuer.URL})
	}
	c.Header("Content-Type", "application/jrd+json")
	c.JSON(http.StatusOK, gin.H{"subject": resource, "links": links})
	return nil
}
