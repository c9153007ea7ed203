// A save is a stream from `replace` on a local file that can still be taken back. Gio commits it
// on any close that is not cancelled: after a failed write, and when the stream is finalized.
#pragma once

#include <functional>

#include "workarounds/local-files.h"

namespace gio {

// Calls `open`, which gives a GFileOutputStream, a GFileIOStream or null, and makes it a save.
void* OpenSave(GFile* file, const std::function<void*()>& open);

// Whether the stream is a save, or writes to one through filter streams or a GSimpleIOStream.
bool IsSave(void* stream);
// Makes the close of a save keep the old file, and fail with this error.
void FailSave(void* stream, const GError* error);
// Closes an output stream or an I/O stream as cancelled.
void Discard(void* stream);

// Runs the action, and tells which local file it last closed after writing, on this thread.
std::optional<FileId> LastFileWrittenBy(const std::function<void()>& action);

}  // namespace gio
