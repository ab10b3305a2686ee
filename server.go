// Signet is a self-hosted OpenID Connect provider.
package main

import (
	"os"

	"github.com/signet-oidc/signet/internal/app"
)

func main() { os.Exit(app.Main(os.Args[1:], os.Stdout, os.Stderr)) }
