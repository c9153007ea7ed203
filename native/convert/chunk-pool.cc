// Reuses the memory of streams' chunks. The collector frees many at once, malloc would return their
// pages to the system, and each read would fault them in again: without the pool, the benchmark row
// `stream` takes 2.6 times as long.
#include <unistd.h>

#include <cstdlib>
#include <map>
#include <vector>

#include "convert/bytes.h"
#include "core/exports.h"

namespace gio {
namespace {

// A little more than V8 lets pile up between two collections.
constexpr size_t kMostKept = 72 << 20;
constexpr guint kIdleMilliseconds = 250;

struct Pool {
  std::map<size_t, std::vector<OwnedMemory<void>>> blocks_by_size;
  size_t kept = 0;
  // A chunk was taken since the timer last fired; the timer is running.
  bool in_demand = false, is_open = false;
};

// Never freed: Node runs the last finalizers late.
Pool& pool = *new Pool;

gboolean CloseIfIdle(gpointer) {
  if (std::exchange(pool.in_demand, false)) return G_SOURCE_CONTINUE;
  pool = {};
  return G_SOURCE_REMOVE;
}

void TakeBack(napi_env, void* memory, void* hint) {
  OwnedMemory<void> block(memory);
  size_t size = GPOINTER_TO_SIZE(hint);
  if (!pool.is_open || pool.kept + size > kMostKept) return;
  pool.blocks_by_size[size].push_back(std::move(block));
  pool.kept += size;
}

// At the start of a page. malloc puts a large block 16 bytes into one, and some of AMD's processors
// copy from the page cache to that offset at a quarter of their speed.
void* NewBlock(size_t size) {
  void* block;
  return posix_memalign(&block, getpagesize(), size) == 0 ? block : nullptr;
}

void* TakeBlock(size_t size) {
  pool.in_demand = true;
  if (!std::exchange(pool.is_open, true)) g_timeout_add(kIdleMilliseconds, CloseIfIdle, nullptr);
  auto& blocks = pool.blocks_by_size[size];
  if (blocks.empty()) return NewBlock(size);
  void* block = blocks.back().release();
  blocks.pop_back();
  pool.kept -= size;
  return block;
}

// (size). The bytes are not cleared.
Napi::Value NewChunk(const Napi::CallbackInfo& info) {
  size_t size = info[0].As<Napi::Number>().Int64Value();
  // Only a buffer that V8 allocates makes it consider a minor collection. Without one, dead chunks
  // would wait for a full collection.
  Napi::ArrayBuffer::New(info.Env(), 1);
  void* block = TakeBlock(size);
  if (!block)
    throw Napi::RangeError::New(info.Env(), "Cannot allocate " + std::to_string(size) + " bytes");
  return ExternalBuffer(block, size, TakeBack);
}

const Exports exports{{"newChunk", NewChunk}};

}  // namespace
}  // namespace gio
