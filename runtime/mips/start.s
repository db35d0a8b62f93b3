# ---- Runtime: start-up ----
#
# Throughout a run, $s5 is the stack's limit, $s6 the heap's limit and $s7 the next free byte.
# Arguments come in $a0, $a1, ..., the result goes in $a0, and a call may change any other register.

	.data
	.align	2
rt.stack_top:	.word	0

	.text
rt.start:
	sw	$sp, rt.stack_top
	lw	$t0, rt.max_stack
	subu	$s5, $sp, $t0

	lw	$a0, rt.half
	sll	$a0, $a0, 1
	addiu	$a0, $a0, 8		# strings are copied by words, which may pass their end
	jal	os.start_heap
	sw	$v0, rt.heap
	sw	$v0, rt.current_half
	move	$s7, $v0
	jal	rt.set_heap_limit

	lw	$a0, rt.character_count
	jal	rt.make_characters
	jal	program.main
rt.start.return:
	j	rt.finish
