import {z} from 'zod';
import {MAX_BARCODE_LENGTH} from '../gs1/decode.ts';

export const gs1DecoderProps = z.strictObject({
  /** The barcode shown at first. It may be a faulty one, to show how the fault is explained. */
  barcode: z.string().max(MAX_BARCODE_LENGTH).optional(),
});

export type Gs1DecoderProps = z.infer<typeof gs1DecoderProps>;
