// C calls that wait for a library's threads, which may in turn be waiting for JavaScript.
#pragma once

#include <functional>

#include "core/runtime.h"

namespace gio {

// A library is named by how the names of its files begin, in an interned string: "libgst".
bool IsInLibrary(const void* code, const char* library);

// Has another thread make the call, and until it returns runs the callbacks of the library's
// threads and nothing else. Inside a callback from another thread it is that thread, as it would be
// in C: it may hold recursive locks that the call takes too.
void RunServing(const char* library, const std::function<void()>& call);

// Whether JavaScript is in a callback for which another thread waits.
bool InCallbackOfThread();
// Whether this thread makes a call for RunServing. No Promise can settle until that returns.
bool IsOnErrand();
// Says which callback has begun, and for which object. Both must outlive the callback.
void NameCallback(const std::string& label, GObject* subject);
// The same two, if a library's own thread called the running callback.
std::pair<const std::string*, GObject*> CallbackOfLibraryThread();

// Starts a thread that nobody joins. Throws if the system has none left.
void StartThread(std::function<void()> work);

namespace extension {
// Runs what the library has asked of the main context since the source with that id was attached.
inline void (*serve_invocations)(const char* library, guint since);
}  // namespace extension

}  // namespace gio
