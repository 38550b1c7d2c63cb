import {z} from 'zod';

export const gs1DecoderProps = z.strictObject({
  /** The barcode shown at first. It may be a faulty one, to show how the fault is explained. */
  barcode: z.string().optional(),
});

export type Gs1DecoderProps = z.infer<typeof gs1DecoderProps>;
