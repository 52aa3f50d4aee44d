from morph.text.runs import RunCache as RunCache
