import { type Row, immortal, refuse } from '../rows'

export const ownership = (): Row[] => [
  [
    'Texture.download',
    {
      reason: 'C fills the bytes',
      args: { data: { direction: 'out', callerAllocates: true, sizeIsChecked: true } },
    },
  ],
  refuse(
    'it fills a buffer whose size cannot be checked; use downloadBytes',
    'TextureDownloader.download_into',
  ),
  [
    'Surface.destroy Window.destroy',
    { reason: "it drops its caller's reference", consumesReceiver: true },
  ],
  refuse('it drops a reference that belongs to the window system', 'Window.destroy_notify'),
  [
    'Drop.read_finish',
    { reason: 'the MIME type is interned', args: { out_mime_type: { transfer: 'none' } } },
  ],
  immortal('Atom'),
]
