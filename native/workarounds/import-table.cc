#include "workarounds/import-table.h"

#include <link.h>
#include <sys/mman.h>
#include <unistd.h>

#include <cstring>

namespace gio {
namespace {

using Address = ElfW(Addr);

struct Library {
  Address member, base = 0;
  const ElfW(Dyn) * dynamic = nullptr;
  // The pages that the loader has made read-only after filling them.
  Address sealed_start = 0, sealed_end = 0;

  Address Value(int tag) const {
    for (const ElfW(Dyn)* entry = dynamic; entry->d_tag != DT_NULL; entry++)
      if (entry->d_tag == tag) return entry->d_un.d_ptr;
    return 0;
  }

  // Some loaders add the base to these entries, and some do not.
  template <typename T>
  const T* Table(int tag) const {
    Address address = Value(tag);
    return reinterpret_cast<const T*>(address && address < base ? base + address : address);
  }
};

Address PageOf(Address address) { return address & ~Address(getpagesize() - 1); }

int FindLibrary(dl_phdr_info* info, size_t, void* data) {
  Library found{static_cast<Library*>(data)->member, info->dlpi_addr};
  bool has_member = false;
  for (int i = 0; i < info->dlpi_phnum; i++) {
    const ElfW(Phdr)& segment = info->dlpi_phdr[i];
    Address start = found.base + segment.p_vaddr, end = start + segment.p_memsz;
    if (segment.p_type == PT_LOAD) has_member |= found.member >= start && found.member < end;
    if (segment.p_type == PT_DYNAMIC) found.dynamic = reinterpret_cast<ElfW(Dyn)*>(start);
    if (segment.p_type == PT_GNU_RELRO) {
      found.sealed_start = PageOf(start);
      found.sealed_end = PageOf(end);
    }
  }
  if (has_member) *static_cast<Library*>(data) = found;
  return has_member;
}

bool Write(const Library& library, Address slot, void* value) {
  bool sealed = slot >= library.sealed_start && slot < library.sealed_end;
  void* page = reinterpret_cast<void*>(PageOf(slot));
  if (sealed && mprotect(page, getpagesize(), PROT_READ | PROT_WRITE)) return false;
  __atomic_store_n(reinterpret_cast<void**>(slot), value, __ATOMIC_RELEASE);
  if (sealed) mprotect(page, getpagesize(), PROT_READ);
  return true;
}

}  // namespace

bool RedirectImport(const void* member, const char* name, void* replacement) {
  Library library{reinterpret_cast<Address>(member)};
  dl_iterate_phdr(FindLibrary, &library);
  // Every 64-bit platform has this kind of table.
  if (!library.dynamic || sizeof(Address) != 8 || !library.Value(DT_RELA)) return false;
  const auto* symbols = library.Table<ElfW(Sym)>(DT_SYMTAB);
  const auto* names = library.Table<char>(DT_STRTAB);
  bool redirected = false;
  // A library that was built with -fno-plt has its imports in the second table.
  const int tables[][2] = {{DT_JMPREL, DT_PLTRELSZ}, {DT_RELA, DT_RELASZ}};
  for (auto [table, size] : tables) {
    const auto* entries = library.Table<Elf64_Rela>(table);
    for (size_t i = 0, count = library.Value(size) / sizeof *entries; i < count; i++) {
      size_t symbol = ELF64_R_SYM(entries[i].r_info);
      if (symbol && !strcmp(names + symbols[symbol].st_name, name))
        redirected |= Write(library, library.base + entries[i].r_offset, replacement);
    }
  }
  return redirected;
}

}  // namespace gio
