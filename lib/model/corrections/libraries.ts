/** What holds for all of a namespace. */
export interface LibraryRow {
  /** The library that must be initialised before any of its functions and constructors. */
  needsInit: string
  /** The C names of the functions that work before that, some of which are meant to. */
  except?: RegExp
  /** Even the registration of its types needs the library. */
  typesNeedInit?: true
}

const GST: LibraryRow = { needsInit: 'Gst' }

const ROWS: Partial<Record<string, LibraryRow>> = {
  Gst: {
    ...GST,
    except:
      /^(init|init_check|deinit|is_initialized|version\w*|(debug|segtrap|fork|util)_\w+|(\w+_)?quark)$/,
  },
  // GstVideoTimeCode adds itself to tables that gst_init() makes.
  GstVideo: { ...GST, typesNeedInit: true },
}

export function libraryRow(namespace: string): LibraryRow | undefined {
  return ROWS[namespace] ?? (/^Gst[A-Z]/.test(namespace) ? GST : undefined)
}
