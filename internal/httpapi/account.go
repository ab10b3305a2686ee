package httpapi

import (
	"errors"
	"net/http"

	"github.com/gin-gonic/gin"

	"github.com/signet-oidc/signet/internal/signin"
)

// onAccount serves the account page or one of its forms to a signed-in user.
func (s *server) onAccount(h func(*gin.Context, signin.Actor) error) gin.HandlerFunc {
	return s.page(func(c *gin.Context) error {
		current, err := s.session(c)
		if err != nil {
			return err
		}
		if actor := signin.UserActor(current); actor.Session != nil {
			return h(c, actor)
		}
		return redirect(c, s.local(pathLogin, nil))
	})
}

func (s *server) showAccount(c *gin.Context, actor signin.Actor) error {
	orgs, orgsErr := s.Portal.MyOrgs(c.Request.Context(), actor)
	invitations, err := s.Portal.MyInvitations(c.Request.Context(), actor)
	if err := errors.Join(orgsErr, err); err != nil {
		return err
	}
	return s.render(c, http.StatusOK, "account", gin.H{
		"User": actor.Session.User, "Admin": actor.Admin, "Issuer": s.issuer.URL, "Hidden": guarded(actor.Session.Token),
		"Orgs": orgs, "Invitations": invitations, "AddFactorURL": s.local(pathFactor, (&journey{next: pathFactor}).query()),
	})
}

func (s *server) acceptInvitation(c *gin.Context, actor signin.Actor) error {
	form, err := parameters(c)
	if err == nil {
		err = s.checkForm(c, form, actor.Session.Token)
	}
	if err == nil {
		err = s.Portal.AcceptInvitation(c.Request.Context(), actor, form.Get("invitation"))
	}
	if err != nil {
		return err
	}
	return redirect(c, s.local(pathAccount, nil))
}
