# ---- Runtime: output ----
#
# Output waits in a buffer until a string ends a line, the buffer is full, input is needed, or the
# run ends. These routines keep $s1 to $s4.

	.data
	.align	2
rt.descriptor:	.word	1
rt.output_next:	.word	rt.output
rt.output:	.space	4096
rt.output_end:	.space	12		# the digits of a number are made here
rt.digits_end:	.word	0

	.text
rt.out_string:
	lw	$a2, 4($a0)
	addiu	$a1, $a0, 8
	addu	$a2, $a1, $a2
	lbu	$t0, -1($a2)		# of "" this is part of the length, and 0
	li	$t1, 10
	bne	$t0, $t1, rt.put
	addiu	$sp, $sp, -4
	sw	$ra, 0($sp)
	jal	rt.put
	lw	$ra, 0($sp)
	addiu	$sp, $sp, 4
	j	rt.flush

rt.out_int:
	la	$a2, rt.digits_end
	move	$a1, $a2
	move	$t0, $a0
	li	$t2, 10
	bgez	$a0, rt.out_int.digit
	subu	$t0, $zero, $a0		# without sign this is right for the least Int too
rt.out_int.digit:
	divu	$t0, $t2
	mfhi	$t1
	mflo	$t0
	addiu	$t1, $t1, 48
	addiu	$a1, $a1, -1
	sb	$t1, 0($a1)
	bnez	$t0, rt.out_int.digit
	bgez	$a0, rt.put
	li	$t1, 45			# '-'
	addiu	$a1, $a1, -1
	sb	$t1, 0($a1)
	j	rt.put

# Adds the bytes from $a1 up to a NUL.
rt.put_text:
	addiu	$a2, $a1, -1
rt.put_text.byte:
	addiu	$a2, $a2, 1
	lbu	$t0, 0($a2)
	bnez	$t0, rt.put_text.byte

# Adds the bytes from $a1 up to $a2.
rt.put:
	lw	$t0, rt.output_next
	la	$t1, rt.output_end
rt.put.byte:
	beq	$a1, $a2, rt.put.done
	lbu	$t2, 0($a1)
	sb	$t2, 0($t0)
	addiu	$a1, $a1, 1
	addiu	$t0, $t0, 1
	bne	$t0, $t1, rt.put.byte
	sw	$t0, rt.output_next
	addiu	$sp, $sp, -12
	sw	$ra, 0($sp)
	sw	$a1, 4($sp)
	sw	$a2, 8($sp)
	jal	rt.flush
	lw	$ra, 0($sp)
	lw	$a1, 4($sp)
	lw	$a2, 8($sp)
	addiu	$sp, $sp, 12
	j	rt.put
rt.put.done:
	sw	$t0, rt.output_next
	jr	$ra

rt.flush:
	addiu	$sp, $sp, -4
	sw	$ra, 0($sp)
	la	$s0, rt.output
rt.flush.more:
	lw	$a2, rt.output_next
	subu	$a2, $a2, $s0
	beqz	$a2, rt.flush.done
	lw	$a0, rt.descriptor
	move	$a1, $s0
	jal	os.write
	addu	$s0, $s0, $v0
	bgtz	$v0, rt.flush.more
	j	rt.cannot_write
rt.flush.done:
	la	$t0, rt.output
	sw	$t0, rt.output_next
	lw	$ra, 0($sp)
	addiu	$sp, $sp, 4
	jr	$ra
