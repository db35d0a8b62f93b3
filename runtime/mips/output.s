# ---- Runtime: output ----
#
# Nothing is buffered: a write takes fewer instructions than copying its bytes would, and a run
# that is stopped has lost no output. These routines keep $s1 to $s4.

	.data
	.align	2
rt.descriptor:	.word	1
rt.digits:	.space	12
rt.digits_end:	.word	0

	.text
rt.out_int:
	la	$a2, rt.digits_end
	move	$a1, $a2
	move	$t0, $a0
	li	$t2, 10
	bgez	$a0, rt.out_int.digit
	subu	$t0, $zero, $a0		# as an unsigned number this is right for the least Int too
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

# Writes the bytes from $a1 up to a NUL.
rt.put_text:
	addiu	$a2, $a1, -1
rt.put_text.byte:
	addiu	$a2, $a2, 1
	lbu	$t0, 0($a2)
	bnez	$t0, rt.put_text.byte

# Writes the bytes from $a1 up to $a2.
rt.put:
	subu	$a2, $a2, $a1
	j	rt.write

rt.out_string:
	lw	$a2, 4($a0)
	addiu	$a1, $a0, 8

# Writes $a2 bytes from $a1.
rt.write:
	move	$s0, $ra
rt.write.more:
	beqz	$a2, rt.write.done
	lw	$a0, rt.descriptor
	jal	os.write
	addu	$a1, $a1, $v0
	subu	$a2, $a2, $v0
	bgtz	$v0, rt.write.more
	j	rt.cannot_write
rt.write.done:
	move	$ra, $s0
	jr	$ra
