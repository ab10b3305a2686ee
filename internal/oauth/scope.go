package oauth

import (
	"slices"
	"strings"
)

// Names of the standard scopes.
const (
	ScopeOpenID        = "openid"
	ScopeProfile       = "profile"
	ScopeEmail         = "email"
	ScopePhone         = "phone"
	ScopeAddress       = "address"
	ScopeGroups        = "groups"
	ScopeRoles         = "roles"
	ScopePermissions   = "permissions"
	ScopeOrg           = "org"
	ScopeOfflineAccess = "offline_access"
)

// Scope is something that an app may ask for.
type Scope struct {
	Name string
	// Meaning is the line on the consent page.
	Meaning string
	// Claims are what the scope releases.
	Claims []string
}

// StandardScopes lists the built-in scopes in the order of the consent page.
var StandardScopes = []Scope{
	{ScopeOpenID, "Verify your identity", []string{"sub"}},
	{ScopeProfile, "Access your name and profile picture", []string{
		"name", "given_name", "family_name", "middle_name", "nickname", "preferred_username",
		"profile", "picture", "website", "gender", "birthdate", "zoneinfo", "locale", "updated_at",
	}},
	{ScopeEmail, "Access your email address", []string{"email", "email_verified"}},
	{ScopePhone, "Access your phone number", []string{"phone_number", "phone_number_verified"}},
	{ScopeAddress, "Access your postal address", []string{"address"}},
	{ScopeGroups, "Access the list of groups you belong to", []string{"groups"}},
	{ScopeRoles, "Access your role information", []string{"roles"}},
	{ScopePermissions, "Access your permission list", []string{"permissions"}},
	{ScopeOrg, "Access your organization information", []string{"org_id", "org_slug", "org_role"}},
	{ScopeOfflineAccess, "Keep this access while you are away", nil},
}

// StandardScopeNames returns the names of StandardScopes.
func StandardScopeNames() []string {
	names := make([]string, len(StandardScopes))
	for i, scope := range StandardScopes {
		names[i] = scope.Name
	}
	return names
}

// IsStandardScope reports whether name is a built-in scope.
func IsStandardScope(name string) bool {
	return slices.ContainsFunc(StandardScopes, func(s Scope) bool { return s.Name == name })
}

// Split reads a space-separated parameter such as scope or prompt.
func Split(list string) []string { return Unique(strings.Fields(list)) }

// Unique returns values without repeats, in their first order. It is never nil.
func Unique(values []string) []string {
	seen := make(map[string]bool, len(values))
	unique := make([]string, 0, len(values))
	for _, value := range values {
		if !seen[value] {
			seen[value] = true
			unique = append(unique, value)
		}
	}
	return unique
}

// Intersect returns the values that are also in allowed.
func Intersect(values, allowed []string) []string {
	return slices.DeleteFunc(slices.Clone(values), func(v string) bool { return !slices.Contains(allowed, v) })
}

// Without returns the values that are not in unwanted.
func Without(values []string, unwanted ...string) []string {
	return slices.DeleteFunc(slices.Clone(values), func(v string) bool { return slices.Contains(unwanted, v) })
}
