# ---- Runtime: the end of a run ----
#
# A place is the name of a file, a line, a column, and the message of its error. In that, %f, %l and
# %c stand for the first three, and %C for the class of an object.

	.data
rt.text.stack:		.asciiz	"runtime error: stack overflow\n"
rt.text.heap:		.asciiz	"runtime error: heap overflow\n"
rt.text.cannot_write:	.asciiz	"error: cannot write the output\n"

	.text
rt.finish:
	lw	$a0, rt.success_words
	jal	rt.out_string
	li	$s4, 0
rt.end:					# with the status $s4
	move	$a0, $s4
	j	os.exit

# Reports the error of the place $a0.
rt.fail:
	move	$a1, $a0

# These take an object in $a0, and a place in $a1.
rt.no_branch:
rt.abort:
	move	$s1, $a1
	move	$s2, $a0
	lw	$sp, rt.stack_top
	lw	$t0, rt.error_descriptor
	sw	$t0, rt.descriptor
	lw	$t0, 12($s1)
	addiu	$s3, $t0, 8		# the next byte of the message
	lw	$s4, 4($t0)
	addu	$s4, $s3, $s4
rt.fail.next:
	beq	$s3, $s4, rt.fail.done
	move	$a1, $s3
	addiu	$s3, $s3, 1
	move	$a2, $s3
	lbu	$t0, 0($a1)
	beq	$t0, 37, rt.fail.fill	# '%'
	jal	rt.put
	j	rt.fail.next
rt.fail.fill:
	lbu	$t0, 0($s3)
	addiu	$s3, $s3, 1
	la	$ra, rt.fail.next
	lw	$a0, 0($s1)
	beq	$t0, 102, rt.out_string	# 'f'
	lw	$a0, 4($s1)
	beq	$t0, 108, rt.out_int	# 'l'
	lw	$a0, 8($s1)
	beq	$t0, 99, rt.out_int	# 'c'
	lw	$a0, 0($s2)
	lw	$a0, 8($a0)
	j	rt.out_string
rt.fail.done:
	lw	$s4, rt.error_status
	j	rt.end

rt.stack_overflow:
	la	$s1, rt.text.stack
	j	rt.reach_limit
rt.heap_overflow:
	la	$s1, rt.text.heap
rt.reach_limit:
	lw	$sp, rt.stack_top
	li	$t0, 2
	sw	$t0, rt.descriptor
	move	$a1, $s1
	jal	rt.put_text
	li	$s4, 4
	j	rt.end

rt.cannot_write:
	li	$a0, 2
	la	$a1, rt.text.cannot_write
	li	$a2, 31
	jal	os.write
	li	$a0, 2
	j	os.exit
