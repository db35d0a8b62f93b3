# ---- Runtime: strings ----
#
# A string is its class, its length, then its bytes. They are copied a word at a time, so the
# padding after the last byte may hold anything.

	.data
	.align	2
rt.characters:	.space	4096		# the strings of one byte, 16 bytes apart

	.text
# Fills in the first $a0 of rt.characters.
rt.make_characters:
	la	$t0, rt.characters
	la	$t1, String.class
	li	$t2, 1
	li	$t3, 0
rt.make_characters.next:
	beq	$t3, $a0, rt.make_characters.done
	sw	$t1, 0($t0)
	sw	$t2, 4($t0)
	sb	$t3, 8($t0)
	addiu	$t0, $t0, 16
	addiu	$t3, $t3, 1
	j	rt.make_characters.next
rt.make_characters.done:
	jr	$ra

# $a0 = whether the strings $a0 and $a1 have the same bytes.
rt.equal_strings:
	lw	$t0, 4($a0)
	lw	$t1, 4($a1)
	bne	$t0, $t1, rt.no
	addu	$t2, $a0, $t0
rt.equal_strings.byte:
	beq	$a0, $t2, rt.yes
	lbu	$t0, 8($a0)
	lbu	$t1, 8($a1)
	addiu	$a0, $a0, 1
	addiu	$a1, $a1, 1
	beq	$t0, $t1, rt.equal_strings.byte
	li	$a0, 0
	jr	$ra

# $a0 = the bytes of $a0, then those of $a1.
rt.concat:
	lw	$t1, 4($a1)
	beqz	$t1, rt.concat.done
	lw	$t0, 4($a0)
	beqz	$t0, rt.concat.to_nothing
	addu	$t2, $t0, $t1
	addiu	$t8, $t2, 11
	srl	$t8, $t8, 2
	sll	$t8, $t8, 2
	addu	$s7, $s7, $t8
	bltu	$s6, $s7, rt.concat.full
rt.concat.fill:
	subu	$v0, $s7, $t8
	lw	$t3, 0($a0)
	sw	$t3, 0($v0)
	sw	$t2, 4($v0)
	addu	$t4, $v0, $t0
	move	$t5, $v0
rt.concat.first:
	lw	$t3, 8($a0)
	sw	$t3, 8($t5)
	addiu	$a0, $a0, 4
	addiu	$t5, $t5, 4
	bltu	$t5, $t4, rt.concat.first
	addu	$t5, $t4, $t1
rt.concat.second:
	lw	$t3, 8($a1)
	usw	$t3, 8($t4)
	addiu	$a1, $a1, 4
	addiu	$t4, $t4, 4
	bltu	$t4, $t5, rt.concat.second
	move	$a0, $v0
rt.concat.done:
	jr	$ra
rt.concat.to_nothing:
	move	$a0, $a1
	jr	$ra
rt.concat.full:
	la	$t9, rt.concat.fill
	j	rt.make_room

# $a0 = the $a2 bytes of $a0 from position $a1. The caller has checked the range.
rt.substr:
	addiu	$t8, $a2, 11
	srl	$t8, $t8, 2
	sll	$t8, $t8, 2
	addu	$s7, $s7, $t8
	bltu	$s6, $s7, rt.substr.full
rt.substr.fill:
	addu	$t0, $a0, $a1
	lw	$t3, 0($a0)
	subu	$a0, $s7, $t8
	sw	$t3, 0($a0)
	sw	$a2, 4($a0)
	addiu	$t1, $a0, 8
rt.substr.word:
	ulw	$t3, 8($t0)
	sw	$t3, 0($t1)
	addiu	$t0, $t0, 4
	addiu	$t1, $t1, 4
	bltu	$t1, $s7, rt.substr.word
	jr	$ra
rt.substr.full:
	move	$a3, $a1		# a position is not a reference
	li	$a1, 0
	la	$t9, rt.substr.resume
	j	rt.make_room
rt.substr.resume:
	move	$a1, $a3
	j	rt.substr.fill
