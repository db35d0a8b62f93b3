# ---- Runtime: input ----

	.data
	.align	2
rt.input_next:	.word	0
rt.input_end:	.word	0
rt.input:	.space	4096
rt.short_line:	.word	String.class, 16, 0, 0, 0, 0

	.text
# $v0 = the next byte of the input, or -1. Keeps $s1 to $s4.
rt.next_byte:
	lw	$t0, rt.input_next
	lw	$t1, rt.input_end
	beq	$t0, $t1, rt.next_byte.refill
	lbu	$v0, 0($t0)
	addiu	$t0, $t0, 1
	sw	$t0, rt.input_next
	jr	$ra
rt.next_byte.refill:
	addiu	$sp, $sp, -4
	sw	$ra, 0($sp)
	li	$a0, 0
	la	$a1, rt.input
	li	$a2, 4096
	jal	os.read
	lw	$ra, 0($sp)
	addiu	$sp, $sp, 4
	blez	$v0, rt.next_byte.none
	la	$t0, rt.input
	sw	$t0, rt.input_next
	addu	$t0, $t0, $v0
	sw	$t0, rt.input_end
	j	rt.next_byte
rt.next_byte.none:
	li	$v0, -1
	jr	$ra

# $a0 = the next line, or "" if it holds NUL. The line grows in $s1, which doubles when it is full.
rt.in_string:
	addiu	$sp, $sp, -4
	sw	$ra, 0($sp)
	la	$s1, rt.short_line
	li	$s2, 0			# the length
	li	$s3, -1			# a mask for it, which NUL clears
rt.in_string.double:
	move	$a0, $s1
	move	$a1, $s1
	jal	rt.concat
rt.in_string.return:
	move	$s1, $a0
rt.in_string.byte:
	lw	$t0, 4($s1)
	beq	$s2, $t0, rt.in_string.double
	jal	rt.next_byte
	bltz	$v0, rt.in_string.done
	beq	$v0, 10, rt.in_string.done
	addu	$t0, $s1, $s2
	sb	$v0, 8($t0)
	addiu	$s2, $s2, 1
	bnez	$v0, rt.in_string.byte
	li	$s3, 0
	j	rt.in_string.byte
rt.in_string.done:
	and	$s2, $s2, $s3
	sw	$s2, 4($s1)
	move	$a0, $s1
	lw	$ra, 0($sp)
	addiu	$sp, $sp, 4
	jr	$ra

# $a0 = the number that starts a line, after white space and a sign.
rt.in_int:
	move	$s4, $ra
	li	$s1, 0			# the magnitude, which stops growing once it is out of range
	li	$s2, 0			# 1 after a minus
rt.in_int.blank:
	jal	rt.next_byte
	lw	$t0, rt.in_int_skips_lines
	bnez	$t0, rt.in_int.is_blank
	beq	$v0, 10, rt.in_int.range
rt.in_int.is_blank:
	beq	$v0, 32, rt.in_int.blank
	addiu	$t0, $v0, -9
	bltu	$t0, 5, rt.in_int.blank
	beq	$v0, 43, rt.in_int.next	# '+'
	bne	$v0, 45, rt.in_int.digit	# '-'
	li	$s2, 1
rt.in_int.next:
	jal	rt.next_byte
rt.in_int.digit:
	addiu	$t0, $v0, -48
	bgeu	$t0, 10, rt.in_int.rest
	li	$t1, 214748365
	bltu	$s1, $t1, rt.in_int.fits
	move	$s1, $t1
rt.in_int.fits:
	li	$t1, 10
	mul	$s1, $s1, $t1
	addu	$s1, $s1, $t0
	j	rt.in_int.next
rt.in_int.skip:
	jal	rt.next_byte
rt.in_int.rest:
	bltz	$v0, rt.in_int.range
	bne	$v0, 10, rt.in_int.skip
rt.in_int.range:
	li	$a0, 2147483647
	addu	$a0, $a0, $s2		# the largest magnitude, and also the nearest Int
	bleu	$s1, $a0, rt.in_int.sign
	lw	$t0, rt.in_int_saturates
	bnez	$t0, rt.in_int.done
	li	$s1, 0
rt.in_int.sign:
	move	$a0, $s1
	beqz	$s2, rt.in_int.done
	subu	$a0, $zero, $s1
rt.in_int.done:
	move	$ra, $s4
	jr	$ra
