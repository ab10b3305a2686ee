spring.security.oauth2:
  client:
    provider.signet.issuer-uri: ${OIDC_ISSUER}
    registration.signet:
      client-id: ${OIDC_CLIENT_ID}
      client-secret: ${OIDC_CLIENT_SECRET}
      scope: openid, email
  resourceserver.jwt:
    issuer-uri: ${OIDC_ISSUER}
    audiences: https://invoices.example.com
