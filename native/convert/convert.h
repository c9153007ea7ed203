// Values between JavaScript and C. Who owns what is decided here and nowhere else.
#pragma once

#include "convert/arena.h"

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

// What a GValue holds, still owned by it.
inline GIArgument PeekValue(const GValue* value) { return IntegerArgument(value->data[0].v_int64); }

// Stores a copy of, or a reference to, the argument in an initialized value.
void SetValue(GValue* value, GIArgument argument);

// A GObject.Value as it is, or a new one of the type that a plain value suggests. Throws Misuse.
GValue* AnyToValue(const Napi::Value& value, Arena& arena);

// For a record that is a plain value to JavaScript when it is an element of an array.
struct ElementConverter {
  void (*store)(const Napi::Value& value, void* element, Arena& arena);
  Napi::Value (*to_js)(const void* element);
};

namespace extension {
// Null for an ordinary record.
inline const ElementConverter* (*converter_of)(const Type& record);
// A full reference to a closure that calls the function.
inline GClosure* (*new_closure)(const Napi::Value& function);
}  // namespace extension

}  // namespace gio
