// What the garbage collector cannot see: the memory behind wrappers, and who still uses it.
#pragma once

#include "convert/arena.h"

namespace gio {

// Tells V8 the native size of what was just wrapped, if its type has one and it is large.
void Weigh(const Napi::Value& wrapper, GType gtype, void* pointer);
// Takes back what V8 was told about memory that is being freed.
void ForgetWeight(void* pointer);

// Tells V8 that wrappers hold so many bytes more, or fewer.
void TellCollector(gint64 change);
// Now and then, tells V8 how malloc's memory has changed, for types of unknown size. Called for
// each wrapper.
void WatchMalloc();

// After much growth, releases what collected wrappers held, which otherwise waits for a turn of the
// loop. It may run JavaScript, so call it only once a call's outputs are converted.
void ReleaseCollectedIfDue();
// Runs the releases that `FreeWith` has promised for wrappers that are gone.
void FreeForCollected();

// As `Arena::Keep`. Disposing of a record that is kept does not free it.
void KeepWrapper(const Type& type, napi_value wrapper, Arena& arena);
// Between these two, disposing of the record at this address does not free it. For any thread.
void PinRecord(void* address);
void UnpinRecord(void* address);

namespace extension {
// Releases the objects whose wrappers have been collected.
inline void (*release_collected_objects)();
// Makes a boxed record's wrapper give up its record without freeing it. False if it cannot.
inline bool (*disown_boxed)(napi_value wrapper);
}  // namespace extension

}  // namespace gio
