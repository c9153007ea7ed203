// Frees a boxed record before its wrapper is collected, unless C may still use it.
#include <mutex>
#include <unordered_set>

#include "convert/native-memory.h"
#include "convert/wrappers.h"
#include "core/exports.h"
#include "core/native-call.h"

namespace gio {
namespace {

std::mutex pins_mutex;
auto& pins = *new std::unordered_multiset<void*>;

// Gives the addresses of the records that a wrapper owns or points into.
Reference* records_behind = nullptr;

bool IsPinned(void* address) {
  std::lock_guard lock(pins_mutex);
  return pins.count(address);
}

// (recordsBehind)
Napi::Value StartDisposal(const Napi::CallbackInfo& info) {
  records_behind = new Reference(info[0]);
  return {};
}

// The receivers and arguments of the calls that wait for the running JavaScript to return.
Napi::Value ValuesInUse(const Napi::CallbackInfo&) {
  Napi::Array all = Napi::Array::New(Env());
  for (const NativeCall* call = NativeCall::Innermost()->outer; call; call = call->outer) {
    size_t count = 0;
    napi_get_cb_info(runtime.env, call->info, &count, nullptr, nullptr, nullptr);
    std::vector<napi_value> values(count + 1);
    napi_get_cb_info(runtime.env, call->info, &count, values.data(), &values.back(), nullptr);
    // The receiver of a plain function is its whole namespace.
    if (!PointerOf({runtime.env, values.back()})) values.pop_back();
    for (napi_value value : values) all.Set(all.Length(), value);
  }
  return all;
}

// (a revoked wrapper that owns its record, address, gtype)
Napi::Value FreeRecord(const Napi::CallbackInfo& info) {
  void* address = AddressFromJs<void*>(info[1]);
  if (IsPinned(address) || !extension::disown_boxed(info[0])) return {};
  ForgetWeight(address);
  g_boxed_free(AddressFromJs(info[2]), address);
  return {};
}

const Exports exports{
    {"startDisposal", StartDisposal}, {"valuesInUse", ValuesInUse}, {"freeRecord", FreeRecord}};

}  // namespace

void PinRecord(void* address) {
  std::lock_guard lock(pins_mutex);
  pins.insert(address);
}

void UnpinRecord(void* address) {
  std::lock_guard lock(pins_mutex);
  pins.erase(pins.find(address));
}

void KeepWrapper(const Type& type, napi_value wrapper, Arena& arena) {
  if (arena.span() == Arena::kCall) return;
  arena.Keep(wrapper);
  if (type.kind != Kind::kBoxed && type.kind != Kind::kStruct) return;
  auto addresses = records_behind->Get().As<Napi::Function>().Call({wrapper}).As<Napi::Array>();
  for (uint32_t i = 0; i < addresses.Length(); i++)
    PinRecord(arena.Track<UnpinRecord>(AddressFromJs<void*>(addresses.Get(i))));
}

}  // namespace gio
