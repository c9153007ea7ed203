// Values between JavaScript and C. Who owns what is decided here and nowhere else.
#pragma once

#include "core/arena.h"

namespace gio {

constexpr gssize kUnknownLength = -1;

// Checks and converts a value; throws Misuse. `length` receives an array's number of elements.
GIArgument ToC(const Type& type, const Napi::Value& value, Transfer transfer, bool nullable,
               Arena& arena, gssize* length = nullptr);

// Converts a value that C goes on owning. A NULL container is null only if it is nullable.
Napi::Value ToJs(const Type& type, GIArgument value, bool nullable = true,
                 gssize length = kUnknownLength);

// Frees as much of a value as was transferred.
void Release(const Type& type, GIArgument value, Transfer transfer, gssize length = kUnknownLength);

// ToJs and Release in one, which lets large bytes go without a copy. It sinks a floating reference.
Napi::Value Consume(const Type& type, GIArgument value, Transfer transfer, bool nullable,
                    gssize length = kUnknownLength);

// The parts of the above, each in its own file.
GIArgument ScalarToC(const Type& type, const Napi::Value& value);
Napi::Value ScalarToJs(const Type& type, GIArgument value);
void* ContainerToC(const Type& type, const Napi::Value& value, Transfer transfer, Arena& arena,
                   gssize* length);
Napi::Value ContainerToJs(const Type& type, void* container, gssize length);
void ReleaseContainer(const Type& type, void* container, Transfer transfer, gssize length);
// Takes the floating reference, if there is one.
bool Sink(const Type& type, void* pointer);
void SinkElements(const Type& type, void* container, gssize length);
size_t CountElements(const Type& type, const void* c_array, gssize length);

// Lists and tables hold these behind a pointer, and other numbers in the pointer itself.
inline bool IsHeldByPointer(const Type& type) {
  return type.kind >= Kind::kInt64 && type.kind <= Kind::kDouble;
}

Napi::Value ErrorToJs(const GError* error);
// Null if the value is no GError, unless `any` allows whatever was thrown.
OwnedError ErrorToC(const Napi::Value& value, bool any);

}  // namespace gio
