# Builds the proofs into target/proofs. docs/proofs.md describes the targets.

OUT ?= ../target/proofs
COQC = coqc -q -noglob -Q $(OUT)/theories Qdcert

SOURCES := $(wildcard *.v */*.v)
COPIES := $(SOURCES:%=$(OUT)/theories/%)

.PHONY: all clean
.DELETE_ON_ERROR:
.SECONDARY:

all: $(COPIES:.v=.vo)

# `make paper/Name.vo` builds one file and what it needs.
$(SOURCES:.v=.vo): %.vo: $(OUT)/theories/%.vo ;

$(OUT)/theories/%.v: %.v
	@mkdir -p $(@D)
	@cp $< $@

$(OUT)/theories/%.vo: $(OUT)/theories/%.v
	$(COQC) $<

$(OUT)/dependencies: $(COPIES)
	@coqdep -Q $(OUT)/theories Qdcert $^ > $@

clean:
	rm -rf $(OUT)

ifneq ($(MAKECMDGOALS),clean)
include $(OUT)/dependencies
endif
