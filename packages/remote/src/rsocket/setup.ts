import { recordOf } from '../errors.js';
import { ErrorCode, ProtocolError } from '../links/frames.js';
import { type ByteReader, noBytes, textOf } from './bytes.js';
import { jsonType } from './json.js';
import { compositeType, errorRecordsMark, readMetadata, routingType } from './metadata.js';
import { Flag, type Terms, Type } from './wire.js';

const noResumption = 'this server does not resume connections';

export function checkFirstFrame(id: number, type: number): void {
  if (id === 0 && type === Type.Resume) throw new ProtocolError(noResumption, ErrorCode.RejectedResume);
  if (id !== 0 || type !== Type.Setup)
    throw new ProtocolError("the first frame must be RSocket's SETUP", ErrorCode.InvalidSetup);
}

/** Reads a SETUP, and throws the error that refuses it if it cannot be served. */
export function readSetup(flags: number, body: ByteReader): Terms & { lifetime: number } {
  const unsupported = (reason: string): Error => new ProtocolError(reason, ErrorCode.UnsupportedSetup);
  try {
    const [major, minor] = [body.uint(2), body.uint(2)];
    if (major !== 1) throw unsupported(`this server speaks RSocket 1.0, not ${major}.${minor}`);
    if (flags & Flag.Resume) throw new ProtocolError(noResumption, ErrorCode.RejectedSetup);
    if (flags & Flag.Lease) throw unsupported('this server gives no leases');
    body.positive('the keepalive interval');
    const lifetime = body.positive('the lifetime');
    const [metadataType, dataType] = [mediaType(body), mediaType(body)];
    const metadata = flags & Flag.Metadata ? body.bytes(body.uint(3)) : noBytes;
    const composite = metadataType === compositeType;
    if (!composite && metadataType !== routingType)
      throw unsupported(
        `the metadata's type must be ${compositeType} or ${routingType}, got ${metadataType}`,
      );
    if (dataType !== jsonType && !dataType.endsWith('+json'))
      throw unsupported(`the data's type must be ${jsonType}, got ${dataType}`);
    const readsErrorRecords = composite && readMetadata(metadata, true, errorRecordsMark).marked;
    return { lifetime, composite, readsErrorRecords };
  } catch (error) {
    if ((error as ProtocolError).code !== ErrorCode.ConnectionError) throw error;
    throw new ProtocolError(`in SETUP, ${recordOf(error).message}`, ErrorCode.InvalidSetup);
  }
}

function mediaType(body: ByteReader): string {
  return textOf(body.bytes(body.uint(1)))
    .split(';')[0]
    .trim()
    .toLowerCase();
}
