// Package libcrypto signs with RSA through the system's libcrypto 3, which is two
// to four times as fast as Go's own code. The library is loaded at run time, so
// that building needs no headers and running does not need the library.
package libcrypto

/*
#cgo linux LDFLAGS: -ldl
#include <dlfcn.h>
#include <stddef.h>
#include <stdlib.h>

// The values of OpenSSL 3's macros, which are part of its ABI.
enum { pkcs1_padding = 1, pss_padding = 6, salt_as_digest = -1 };

typedef struct {
	void *(*parse_key)(void **, const unsigned char **, long);
	void (*free_key)(void *);
	void *(*new_context)(void *, void *);
	void *(*copy_context)(const void *);
	void (*free_context)(void *);
	int (*sign_init)(void *);
	int (*set_padding)(void *, int);
	int (*set_salt)(void *, int);
	int (*set_digest)(void *, const void *);
	const void *(*sha256)(void);
	int (*sign)(void *, unsigned char *, size_t *, const unsigned char *, size_t);
	void (*clear_errors)(void);
} library;

static int load(library *l, const char *name) {
	void *h = dlopen(name, RTLD_NOW | RTLD_LOCAL);
	return h && (l->parse_key = dlsym(h, "d2i_AutoPrivateKey")) && (l->free_key = dlsym(h, "EVP_PKEY_free")) &&
		(l->new_context = dlsym(h, "EVP_PKEY_CTX_new")) && (l->copy_context = dlsym(h, "EVP_PKEY_CTX_dup")) &&
		(l->free_context = dlsym(h, "EVP_PKEY_CTX_free")) && (l->sign_init = dlsym(h, "EVP_PKEY_sign_init")) &&
		(l->set_padding = dlsym(h, "EVP_PKEY_CTX_set_rsa_padding")) && (l->set_salt = dlsym(h, "EVP_PKEY_CTX_set_rsa_pss_saltlen")) &&
		(l->set_digest = dlsym(h, "EVP_PKEY_CTX_set_signature_md")) && (l->sha256 = dlsym(h, "EVP_sha256")) &&
		(l->sign = dlsym(h, "EVP_PKEY_sign")) && (l->clear_errors = dlsym(h, "ERR_clear_error"));
}

// prepare returns a context that signs SHA-256 digests and owns the key, or NULL.
static void *prepare(library *l, const unsigned char *der, long size, int pss) {
	void *key = l->parse_key(NULL, &der, size);
	void *c = key ? l->new_context(key, NULL) : NULL;
	l->free_key(key);
	if (c && l->sign_init(c) > 0 && l->set_padding(c, pss ? pss_padding : pkcs1_padding) > 0 &&
		l->set_digest(c, l->sha256()) > 0 && (!pss || l->set_salt(c, salt_as_digest) > 0)) {
		return c;
	}
	l->free_context(c);
	l->clear_errors();
	return NULL;
}

// sign works on a copy, since a context is for one thread at a time.
static int sign(library *l, const void *prepared, unsigned char *out, size_t size, const unsigned char *digest) {
	size_t written = size;
	void *c = l->copy_context(prepared);
	int ok = c && l->sign(c, out, &written, digest, 32) > 0 && written == size;
	l->free_context(c);
	if (!ok) l->clear_errors();
	return ok;
}

static void release(library *l, void *prepared) { l->free_context(prepared); }
*/
import "C"

import (
	"bytes"
	"crypto"
	"crypto/rsa"
	"crypto/sha256"
	"crypto/x509"
	"errors"
	"fmt"
	"io"
	"runtime"
	"sync/atomic"
	"unsafe"
)

// Names are what the library is called on Linux and on macOS.
var Names = []string{"libcrypto.so.3", "libcrypto.3.dylib"}

// Library is a loaded libcrypto. It is never unloaded.
type Library struct {
	c    C.library
	keys atomic.Int64
}

// Load loads the first of the named libraries that it can.
func Load(names ...string) (*Library, error) {
	for _, name := range names {
		l, cName := &Library{}, C.CString(name)
		loaded := C.load(&l.c, cName) != 0
		C.free(unsafe.Pointer(cName))
		if loaded {
			return l, nil
		}
	}
	return nil, fmt.Errorf("none of %v could be loaded", names)
}

// Keys returns how many keys the library holds.
func (l *Library) Keys() int64 { return l.keys.Load() }

// signer is a key in the library's memory, which is wiped and freed once the signer is unreachable.
type signer struct {
	library  *Library
	prepared unsafe.Pointer
	public   *rsa.PublicKey
	pss      bool
}

// PSS are the options of a signer with PSS padding, as JWS has it (RFC 7518 §3.5).
var PSS = &rsa.PSSOptions{SaltLength: rsa.PSSSaltLengthEqualsHash, Hash: crypto.SHA256}

// Signer returns a signer of SHA-256 digests with one kind of padding, once it
// has made a signature that Go's own code agrees with.
func (l *Library) Signer(key *rsa.PrivateKey, pss bool) (crypto.Signer, error) {
	der := x509.MarshalPKCS1PrivateKey(key)
	defer clear(der)
	padding := C.int(0)
	if pss {
		padding = 1
	}
	s := &signer{library: l, prepared: C.prepare(&l.c, (*C.uchar)(&der[0]), C.long(len(der)), padding), public: new(key.PublicKey), pss: pss}
	if s.prepared == nil {
		return nil, errors.New("libcrypto does not take the key")
	}
	l.keys.Add(1)
	runtime.AddCleanup(s, func(prepared unsafe.Pointer) {
		C.release(&l.c, prepared)
		l.keys.Add(-1)
	}, s.prepared)
	if !s.agreesWith(key) {
		return nil, errors.New("libcrypto's signature is not the one that Go expects")
	}
	return s, nil
}

func (s *signer) agreesWith(key *rsa.PrivateKey) bool {
	digest := sha256.Sum256([]byte("a check of the signer, and no JWT"))
	if s.pss {
		signature, err := s.Sign(nil, digest[:], PSS)
		return err == nil && rsa.VerifyPSS(s.public, crypto.SHA256, digest[:], signature, PSS) == nil
	}
	signature, err := s.Sign(nil, digest[:], crypto.SHA256)
	own, ownErr := key.Sign(nil, digest[:], crypto.SHA256)
	return err == nil && ownErr == nil && bytes.Equal(signature, own)
}

func (s *signer) Public() crypto.PublicKey { return s.public }

// Sign takes its randomness from the library.
func (s *signer) Sign(_ io.Reader, digest []byte, options crypto.SignerOpts) ([]byte, error) {
	if _, pss := options.(*rsa.PSSOptions); pss != s.pss || options.HashFunc() != crypto.SHA256 || len(digest) != sha256.Size {
		return nil, errors.New("the signer was made for another digest or padding")
	}
	defer runtime.KeepAlive(s)
	signature := make([]byte, s.public.Size())
	if C.sign(&s.library.c, s.prepared, (*C.uchar)(&signature[0]), C.size_t(len(signature)), (*C.uchar)(&digest[0])) == 0 {
		return nil, errors.New("libcrypto could not sign")
	}
	return signature, nil
}
