"""A cache that is bounded by the size of what it holds, and the list of all caches."""

from collections import OrderedDict
from collections.abc import Hashable
from typing import Generic, Protocol, TypeVar

Value = TypeVar("Value")


class _Cache(Protocol):
    def cache_clear(self) -> None: ...


Cache = TypeVar("Cache", bound=_Cache)
_CACHES: list[_Cache] = []


def registered(cache: Cache) -> Cache:
    """The same cache, which `clear_caches` now empties."""
    _CACHES.append(cache)
    return cache


def clear_caches() -> None:
    for cache in _CACHES:
        cache.cache_clear()


class BoundedCache(Generic[Value]):
    """Past `most_size` in all, it drops what was used longest ago. It always keeps the newest."""

    def __init__(self, most_size: int) -> None:
        self.most_size, self.size = most_size, 0
        self._entries: OrderedDict[Hashable, tuple[Value, int, Hashable]] = OrderedDict()
        registered(self)

    def get(self, key: Hashable) -> Value | None:
        if (entry := self._entries.get(key)) is None:
            return None
        self._entries.move_to_end(entry[2])  # the key that it holds, which needs no comparing
        return entry[0]

    def put(self, key: Hashable, value: Value, size: int) -> None:
        if key not in self._entries:
            self._entries[key], self.size = (value, size, key), self.size + size
        while self.size > self.most_size and len(self._entries) > 1:
            self.size -= self._entries.popitem(last=False)[1][1]

    def cache_clear(self) -> None:
        self._entries.clear()
        self.size = 0
