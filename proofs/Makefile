# Builds the proofs into target/proofs. docs/proofs.md describes the targets.

OUT ?= ../target/proofs
export THEORIES := $(OUT)/theories
COQC = coqc -q -noglob -Q $(THEORIES) Qdcert

CORE := Spec.v $(wildcard algebra/*.v rules/*.v checker/*.v advice/*.v)
PAPER := $(wildcard paper/*.v)
SOURCES := $(CORE) $(PAPER)
READER := $(addprefix extracted/,numerals.ml lines.ml statement_reader.ml evidence_reader.ml main.ml)

.PHONY: all library paper extracted clean
.DELETE_ON_ERROR:
.SECONDARY:

all: library paper extracted
library: $(OUT)/assumptions/library.txt
paper: $(OUT)/assumptions/paper.txt
extracted: $(OUT)/qdcert-verified

# `make rules/Bound.vo` builds one file and what it needs.
$(SOURCES:.v=.vo): %.vo: $(THEORIES)/%.vo ;

$(THEORIES)/%.v: %.v
	@mkdir -p $(@D)
	@cp $< $@

$(THEORIES)/%.vo: $(THEORIES)/%.v
	$(COQC) $<

$(OUT)/dependencies: $(SOURCES:%=$(THEORIES)/%)
	@coqdep -Q $(THEORIES) Qdcert $^ > $@ 2> $@.log

$(OUT)/assumptions/library.txt: $(CORE:%.v=$(THEORIES)/%.vo)
$(OUT)/assumptions/paper.txt: $(PAPER:%.v=$(THEORIES)/%.vo)
$(OUT)/assumptions/library.txt $(OUT)/assumptions/paper.txt: audit-assumptions
	@mkdir -p $(@D)
	@./audit-assumptions $@ $(patsubst %.vo,%.v,$(filter %.vo,$^))

$(OUT)/ocaml/verified.ml: extracted/Extract.v $(THEORIES)/advice/Advice.vo
	@mkdir -p $(@D)
	@cp $< $(@D)
	cd $(@D) && coqc -q -noglob -Q ../theories Qdcert Extract.v

$(OUT)/qdcert-verified: extracted/uint63.ml $(OUT)/ocaml/verified.ml $(READER)
	@cp $(filter extracted/%,$^) $(OUT)/ocaml
	cd $(OUT)/ocaml && ocamlopt -w -a -inline 200 -o ../$(@F) verified.mli $(^F)

clean:
	rm -rf $(OUT)

ifneq ($(MAKECMDGOALS),clean)
include $(OUT)/dependencies
endif
