# ---- Runtime: for a spim that has loaded Stanford's trap.handler ----
#
# The handler copies Main_protObj and calls Main_init, which is where our runtime takes over. The
# other names are there because the handler mentions them.

	.text
	.globl	Main_init
	.globl	Int_init
	.globl	String_init
Main_init:
Int_init:
String_init:
	j	rt.start

	.data
	.align	2
	.globl	_MemMgr_INITIALIZER
	.globl	_MemMgr_COLLECTOR
	.globl	_MemMgr_TEST
	.globl	Main_protObj
	.globl	Int_protObj
	.globl	String_protObj
	.globl	bool_const0
	.globl	class_nameTab
	.globl	_int_tag
	.globl	_bool_tag
	.globl	_string_tag
	.globl	heap_start
_MemMgr_INITIALIZER:
_MemMgr_COLLECTOR:
	.word	rt.make_room_for_main
	.word	-1
Main_protObj:
Int_protObj:
String_protObj:
bool_const0:
class_nameTab:
_int_tag:
_bool_tag:
_string_tag:
_MemMgr_TEST:
	.word	0, 3, 0
heap_start:
	.space	64
rt.handler_heap_end:
	.word	0

	.text
rt.make_room_for_main:			# the handler allocates from $gp up to $s7
	la	$gp, heap_start
	la	$s7, rt.handler_heap_end
	jr	$ra
