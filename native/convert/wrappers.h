// Between C pointers and their wrappers, the JavaScript objects that represent them.
#pragma once

#include <vector>

#include "convert/type.h"

namespace gio {

struct Located {
  // Null if the value is no wrapper.
  void* address;
  GType gtype;

  bool Is(GType wanted) const { return address && (gtype == wanted || g_type_is_a(gtype, wanted)); }
};

// What lib/ last put in the exchange: the receiver of the call that is starting.
inline Located Exchanged() {
  return {AddressFromJs<void*>(runtime.exchange->address), AddressFromJs(runtime.exchange->gtype)};
}

Located Locate(const Napi::Value& value);
// The pointer behind a wrapper whose type lib/ has checked, or null.
template <typename T = void>
T* PointerOf(const Napi::Value& value) {
  return static_cast<T*>(Locate(value).address);
}

// The pointer behind a wrapper of this type. Throws Misuse for anything else.
void* Unwrap(const Napi::Value& value, GType gtype, const std::string& name);
// "a Gio.File"
std::string WithArticle(const std::string& name);

// These take their own reference or copy, and give null for null.
Napi::Value WrapObject(GObject* object);
Napi::Value WrapVariant(GVariant* variant);
Napi::Value WrapBoxed(GType gtype, void* boxed);
Napi::Value WrapFundamental(void* instance);
// For a record without a GType, which node-gtk cannot be asked to wrap.
Napi::Value WrapStruct(const Type& type, void* record);

void RefFundamental(void* instance);
void UnrefFundamental(void* instance);

// Frees `data` once the wrapper has been collected.
void FreeWith(const Napi::Value& wrapper, void* data, GDestroyNotify release);

// Wrappers of memory that is valid only during a callback. They stop working when the loan ends.
class Loan {
 public:
  Loan() = default;
  Loan(const Loan&) = delete;
  ~Loan() { End(); }
  void End() noexcept;
  Napi::Value Lend(const Type& type, void* record);
  // Wraps a copy, which stays valid. Changes to a flat record reach C when the loan ends.
  Napi::Value LendCopy(const Type& type, void* boxed);

 private:
  struct Copy {
    GType gtype;
    char *original, *copy;
    std::string before;
  };

  std::vector<napi_value> lent_;
  std::vector<Copy> copies_;
};

// Marks a GType whose instances belong to a JavaScript class.
void MarkJsType(GType gtype);
bool IsJsType(GType gtype);
// The wrapper of an instance of a JavaScript class; empty if it was collected, with its state.
Napi::Value JsInstance(GObject* object);

namespace extension {
// The object itself, or another that JavaScript is to get in its place.
inline GObject* (*object_to_wrap)(GObject* object);
// Whether a wrapper frees a value of this type without having taken a reference or a copy.
inline bool (*wrapper_adopts)(GType gtype);
}  // namespace extension

}  // namespace gio
