// Node-API runs a finalizer in a later turn of the loop. These can also be run before that.
#include <list>

#include "convert/native-memory.h"
#include "convert/wrappers.h"

namespace gio {
namespace {

struct Finalizer;
using Finalizers = std::list<Finalizer>;

struct Finalizer {
  void* data;
  // Null once it has run.
  GDestroyNotify release;
  napi_ref wrapper = nullptr;
  Finalizers::iterator place = {};
};

// Each stays in one of these until Node-API calls it.
auto& waiting = *new Finalizers;
auto& done = *new Finalizers;

void Finalize(napi_env env, void* pointer, void*) {
  Finalizer finalizer = *static_cast<Finalizer*>(pointer);
  (finalizer.release ? waiting : done).erase(finalizer.place);
  napi_delete_reference(env, finalizer.wrapper);
  if (finalizer.release) finalizer.release(finalizer.data);
}

}  // namespace

void FreeWith(const Napi::Value& wrapper, void* data, GDestroyNotify release) {
  auto added = waiting.insert(waiting.end(), {data, release});
  added->place = added;
  if (napi_add_finalizer(runtime.env, wrapper, &*added, Finalize, nullptr, &added->wrapper))
    waiting.erase(added);
}

void FreeForCollected() {
  Napi::HandleScope scope(Env());
  // Listed first, since a release may run JavaScript, and that may change the lists.
  std::vector<Finalizer> due;
  for (auto next = waiting.begin(); next != waiting.end();) {
    auto each = next++;
    if (!Dereference(each->wrapper).IsEmpty()) continue;
    due.push_back(*each);
    each->release = nullptr;
    done.splice(done.end(), waiting, each);
  }
  for (const Finalizer& finalizer : due) finalizer.release(finalizer.data);
}

}  // namespace gio
