# ---- Runtime: the end of a run ----
#
# A place is the name of a file, a line and a column.

	.data
rt.text.colon:		.asciiz	":"
rt.text.after_place:	.asciiz	": "
rt.text.error:		.asciiz	"runtime error: "
rt.text.newline:	.asciiz	"\n"
rt.text.dispatch:	.asciiz	"dispatch on void"
rt.text.case:		.asciiz	"case on void"
rt.text.no_branch:	.asciiz	"no case branch for class "
rt.text.division:	.asciiz	"division by zero"
rt.text.range:		.asciiz	"substring out of range"
rt.text.abort:		.asciiz	"abort called from class "
rt.text.stack:		.asciiz	"stack overflow"
rt.text.heap:		.asciiz	"heap overflow"
rt.text.cannot_write:	.asciiz	"error: cannot write the output\n"

	.text
rt.finish:
	jal	rt.flush
	li	$a0, 0
	j	os.exit

# These take a place in $a0.
rt.dispatch_on_void:
	la	$s2, rt.text.dispatch
	j	rt.fail_at
rt.case_on_void:
	la	$s2, rt.text.case
	j	rt.fail_at
rt.division_by_zero:
	la	$s2, rt.text.division
	j	rt.fail_at
rt.substring_out_of_range:
	la	$s2, rt.text.range
rt.fail_at:
	move	$s1, $a0
	li	$s3, 0
	li	$s4, 3
	j	rt.fail

# These take an object in $a0, and a place in $a1.
rt.no_branch:
	la	$s2, rt.text.no_branch
	j	rt.fail_on
rt.abort:
	la	$s2, rt.text.abort
rt.fail_on:
	move	$s1, $a1
	lw	$s3, 0($a0)
	li	$s4, 3
	j	rt.fail

rt.stack_overflow:
	la	$s2, rt.text.stack
	j	rt.fail_at_limit
rt.heap_overflow:
	la	$s2, rt.text.heap
rt.fail_at_limit:
	li	$s1, 0
	li	$s3, 0
	li	$s4, 4

# Reports the place $s1 (or 0), the words $s2 and the class $s3 (or 0); ends with the status $s4.
rt.fail:
	lw	$sp, rt.stack_top
	jal	rt.flush
	li	$t0, 2
	sw	$t0, rt.descriptor
	beqz	$s1, rt.fail.words
	lw	$a0, 0($s1)
	jal	rt.out_string
	la	$a1, rt.text.colon
	jal	rt.put_text
	lw	$a0, 4($s1)
	jal	rt.out_int
	la	$a1, rt.text.colon
	jal	rt.put_text
	lw	$a0, 8($s1)
	jal	rt.out_int
	la	$a1, rt.text.after_place
	jal	rt.put_text
rt.fail.words:
	la	$a1, rt.text.error
	jal	rt.put_text
	move	$a1, $s2
	jal	rt.put_text
	beqz	$s3, rt.fail.end
	lw	$a0, 8($s3)
	jal	rt.out_string
rt.fail.end:
	la	$a1, rt.text.newline
	jal	rt.put_text
	jal	rt.flush
	move	$a0, $s4
	j	os.exit

rt.cannot_write:
	li	$a0, 2
	la	$a1, rt.text.cannot_write
	li	$a2, 31
	jal	os.write
	li	$a0, 2
	j	os.exit
