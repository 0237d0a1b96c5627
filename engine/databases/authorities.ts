// Whose certificates a server may show. Node knows only the public authorities, and the packaged application ignores
// NODE_EXTRA_CA_CERTS, so a company's own authority has to be added by us.
import { readFileSync } from 'node:fs';
import * as tls from 'node:tls';
import type { Environment } from '../base/environment';
import { ignoringFaults } from '../base/ignoring-faults';

/** Debian's and Red Hat's. */
const SYSTEM_BUNDLES = ['/etc/ssl/certs/ca-certificates.crt', '/etc/pki/tls/certs/ca-bundle.crt'];

/** Node can ask Windows and macOS from release 22.15. */
function systemAuthorities({ SSL_CERT_FILE }: Environment): string[] {
  const { getCACertificates } = tls as { getCACertificates?(store: 'system'): string[] };
  const bundles = SSL_CERT_FILE ? [SSL_CERT_FILE] : SYSTEM_BUNDLES;
  const texts = bundles.flatMap((file) => ignoringFaults(() => readFileSync(file, 'utf8')) ?? []);
  return [...(getCACertificates?.('system') ?? []), ...texts];
}

/** A connection that names a file trusts that alone. */
export function trustedAuthorities(certificateFile: string | undefined, environment: Environment): string[] {
  if (certificateFile) return [readFileSync(certificateFile, 'utf8')];
  const extra = environment.NODE_EXTRA_CA_CERTS ? [readFileSync(environment.NODE_EXTRA_CA_CERTS, 'utf8')] : [];
  return [...tls.rootCertificates, ...systemAuthorities(environment), ...extra];
}
